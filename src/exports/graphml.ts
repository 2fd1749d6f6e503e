import type { Graph } from "../charts/network/graph";
import { escaped } from "./markup";

const KEYS = [
  ["node", "label", "string"],
  ["node", "name", "string"],
  ["node", "group", "string"],
  ["node", "size", "double"],
  ["node", "x", "double"],
  ["node", "y", "double"],
  ["edge", "weight", "double"],
];

function data(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && !Number.isNaN(value))
    .map(([key, value]) => `<data key="${key}">${escaped(String(value))}</data>`)
    .join("");
}

/** For Gephi, which shows `label`, and igraph, which names vertices by `name`. Absent nodes are left out. */
export function graphmlOf({ links, directed, places, ...graph }: Graph, description: string): string {
  const nodes = graph.nodes.filter(({ absent }) => !absent);
  const figures = new Set(nodes.flatMap(({ values = {} }) => Object.keys(values)));
  for (const [, name] of KEYS) figures.delete(name);
  const ids = new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...[...KEYS, ...[...figures].map((name) => ["node", name, "double"])].map(
      ([owner, name, type]) => `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`,
    ),
    `  <graph edgedefault="${directed ? "directed" : "undirected"}">`,
    `    <desc>${escaped(description)}</desc>`,
    ...nodes.map(({ id, label, group, size, values }) => {
      const place = places.get(id);
      return `    <node id="${ids.get(id)}">${data({ ...values, label, name: id, group, size, x: place?.x, y: place && -place.y })}</node>`;
    }),
    ...links
      .filter(({ source, target }) => ids.has(source) && ids.has(target))
      .map(
        ({ source, target, weight }) =>
          `    <edge source="${ids.get(source)}" target="${ids.get(target)}">${data({ weight })}</edge>`,
      ),
    "  </graph>",
    "</graphml>",
    "",
  ].join("\n");
}
