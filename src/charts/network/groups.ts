import { greatest, group } from "d3";
import { counted } from "../../engine/words";
import type { NetworkDetail } from "../surroundings";
import type { NetworkLink, NetworkNode } from "./graph";

/** More nodes than this cannot be read one by one. */
export const MANY_NODES = 40;
const FEW_NODES = 12;
const DENSE_LINKS_PER_NODE = 4;
export const THINNED_LINKS_PER_NODE = 2.5;

/** The groups that can stand as one node: those with a colour and several members. */
export function mergeableGroups(nodes: NetworkNode[]): string[] {
  const members = group(
    nodes.filter(({ colour }) => colour),
    (node) => node.group,
  );
  return members.size < 2 ? [] : [...members].flatMap(([name, some]) => (name && some.length > 1 ? [name] : []));
}

/** A large or dense graph starts merged. Two nodes would say too little, so with two groups a dense one is thinned. */
export function startingDetail(nodes: NetworkNode[], links: NetworkLink[]): NetworkDetail {
  const groups = mergeableGroups(nodes);
  const isDense = nodes.length > FEW_NODES && links.length > DENSE_LINKS_PER_NODE * nodes.length;
  return { merged: nodes.length > MANY_NODES || (isDense && groups.length > 2) ? groups : [], thinned: isDense };
}

/**
 * The graph with each of these groups as one node, but for the node `apart`. Weights of most kinds cannot be added up,
 * so a link's weight becomes the number of links that it stands for.
 */
export function mergeGroups(
  graph: { nodes: NetworkNode[]; links: NetworkLink[]; directed: boolean },
  merged: string[],
  apart?: string,
): { nodes: NetworkNode[]; links: NetworkLink[] } {
  const isMerged = (node: NetworkNode): boolean => node.id !== apart && merged.includes(node.group ?? "");
  const homes = new Map(graph.nodes.map((node) => [node.id, isMerged(node) ? `group:${node.group}` : node.id]));
  const homed = graph.links.flatMap((link) => {
    const [source, target] = [homes.get(link.source), homes.get(link.target)];
    if (!source || !target) return [];
    return [graph.directed || source <= target ? { link, source, target } : { link, source: target, target: source }];
  });
  const bodies = [...group(graph.nodes, ({ id }) => homes.get(id) ?? id)];
  const countOf = (members: NetworkNode[]): number => members.filter(({ absent }) => !absent).length;
  const most = Math.max(1, ...bodies.map(([, members]) => countOf(members)));
  const nodes = bodies.map(([id, members]): NetworkNode => {
    const [first] = members;
    if (!isMerged(first)) return first;
    const within = homed.filter(({ source, target }) => source === id && target === id).length;
    return {
      ...{ id, group: first.group, isGroup: true, label: `${first.group} (${countOf(members)})` },
      ...{ fill: first.colour ?? first.fill, size: countOf(members) / most, absent: countOf(members) === 0 },
      description: `${first.group}: ${counted(countOf(members), "bank")}, with ${counted(within, "link")} among them. Click to open it.`,
    };
  });
  const names = new Map(nodes.map((node) => [node.id, node.isGroup ? node.group : node.label]));
  const bundles = group(
    homed.filter(({ source, target }) => source !== target),
    ({ source, target }) => `${source}\n${target}`,
  );
  const links = [...bundles.values()].map((bundle): NetworkLink => {
    const [{ source, target, link }] = bundle;
    if (homes.get(link.source) === link.source && homes.get(link.target) === link.target)
      return { ...link, weight: 1, original: link };
    const [from, to] = [names.get(source), names.get(target)];
    return {
      ...{ source, target, weight: bundle.length, isBundle: true },
      original: greatest(bundle, (other) => Math.abs(other.link.weight))?.link,
      colour: bundle.every((other) => other.link.colour === link.colour) ? link.colour : undefined,
      dashed: bundle.every((other) => other.link.dashed),
      description: `${counted(bundle.length, "link")} ${graph.directed ? `from ${from} to` : `between ${from} and`} ${to}`,
    };
  });
  return { nodes, links };
}
