import { useEffect, useMemo } from "react";
import { useStore } from "zustand";
import { categoryColour, usePalette } from "../colours";
import { useSurroundings, type NetworkDetail } from "../surroundings";
import { clustersOf } from "./clusters";
import type { NetworkLink, NetworkNode } from "./graph";
import { MANY_NODES, startingDetail } from "./groups";

const OPEN: NetworkDetail = { merged: [], thinned: false };

/** Many nodes that have no groups are put into some by their links, so that they can be merged too. */
export function useGrouped(nodes: NetworkNode[], layoutLinks: NetworkLink[]): NetworkNode[] {
  const palette = usePalette();
  const isWanted = nodes.length > MANY_NODES && new Set(nodes.map(({ group }) => group)).size === 1;
  const shape = isWanted
    ? JSON.stringify([
        nodes.map(({ id }) => id),
        layoutLinks.map(({ source, target, weight }) => ({ source, target, weight })),
      ])
    : "[[],[]]";
  const clusters = useMemo(() => clustersOf(...(JSON.parse(shape) as [string[], NetworkLink[]])), [shape]);
  return useMemo(() => {
    if (clusters.length < 2) return nodes;
    const names = clusters.map(([hub]) => `Around ${nodes.find(({ id }) => id === hub)?.label}`);
    return nodes.map((node) => {
      const at = clusters.findIndex((cluster) => cluster.includes(node.id));
      return {
        ...node,
        group: names[at] ?? "Without links",
        colour: at < 0 ? palette.noise : categoryColour(at, palette),
      };
    });
  }, [nodes, clusters, palette]);
}

/** Settled when these nodes are first drawn, so that a moving threshold or date never opens or closes a group. */
export function useDetail(
  nodes: NetworkNode[],
  links: NetworkLink[],
  startsOpen = false,
): [NetworkDetail, (detail: NetworkDetail) => void] {
  const { memory } = useSurroundings();
  const key = JSON.stringify(nodes.map(({ id, group }) => [id, group]));
  const detail =
    useStore(memory, ({ networks }) => networks[key]) ?? (startsOpen ? OPEN : startingDetail(nodes, links));
  const set = (next: NetworkDetail): void =>
    memory.setState(({ networks }) => ({ networks: { ...networks, [key]: next } }));
  useEffect(() => {
    if (!memory.getState().networks[key]) set(detail);
  });
  return [detail, set];
}
