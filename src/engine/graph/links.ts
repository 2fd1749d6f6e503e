import { indices } from "../numerics/statistics";

/** `[receiver][source]`. Any entry off the diagonal other than zero or NaN is a link; weights are ignored. */
export type Adjacency = readonly ArrayLike<number>[];

/** For each node, the nodes at the other end of its links. */
export type Neighbours = number[][];

export interface Links {
  sources: Neighbours;
  receivers: Neighbours;
  /** Directions ignored. */
  partners: Neighbours;
}

export function linksOf(adjacency: Adjacency): Links {
  const nodes = indices(adjacency.length);
  const isLink = (receiver: number, source: number): boolean =>
    receiver !== source && Math.abs(adjacency[receiver][source]) > 0;
  return {
    sources: nodes.map((node) => nodes.filter((other) => isLink(node, other))),
    receivers: nodes.map((node) => nodes.filter((other) => isLink(other, node))),
    partners: nodes.map((node) => nodes.filter((other) => isLink(node, other) || isLink(other, node))),
  };
}

export function degrees(neighbours: Neighbours): number[] {
  return neighbours.map((list) => list.length);
}
