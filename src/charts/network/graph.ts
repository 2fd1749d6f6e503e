import type { Item } from "../highlight";

export interface NetworkNode extends Item {
  fill: string;
  /** Nodes of one group sit together on the circle. `colour` marks them: as an arc there, else as a thin ring. */
  group?: string;
  /** Stands for its whole group. */
  isGroup?: boolean;
  /** From 0; the node's area follows it. 1 is the largest node, unless one is larger still. */
  size: number;
  /** Its signed figures by name, such as `net`, for GraphML. */
  values?: Record<string, number>;
  /** Keeps its place, but has no links now. */
  absent?: boolean;
  description?: string;
}

export interface NetworkLink {
  source: string;
  target: string;
  /** The line's width follows it. */
  weight: number;
  colour?: string;
  dashed?: boolean;
  /** While groups are merged: whether it stands for the links of a group, and the strongest that it stands for. */
  isBundle?: boolean;
  original?: NetworkLink;
  description?: string;
}

export const NETWORK_LAYOUTS = { circle: "Grouped circle", force: "Force" } as const;
export type NetworkLayout = keyof typeof NETWORK_LAYOUTS;

/** A node's centre, and its label's centre relative to that. */
export interface Place {
  x: number;
  y: number;
  label: string;
  labelX: number;
  labelY: number;
  /** In radians. */
  labelAngle: number;
}

export interface Placement {
  width: number;
  height: number;
  fontSize: number;
  largestDiameter: number;
  groupDiameter: number;
  /** Where the nodes stand on a circle, in the middle of the width. */
  radius?: number;
  centreY?: number;
  /** Outside that circle, along each open group. Angles are in radians. */
  arcs?: { group: string; colour: string; radius: number; from: number; to: number }[];
  places: Map<string, Place>;
}

export interface Graph {
  nodes: NetworkNode[];
  links: NetworkLink[];
  directed: boolean;
  places: Map<string, Place>;
}

const WIDEST_LINK = 4;

export function linkWidth(weight: number, heaviest: number): number {
  return Math.max(0.5, WIDEST_LINK * Math.min(1, Math.abs(weight) / (heaviest || 1)));
}

const SMALLEST_NODE = 4.5;

/** The area is in proportion to the size, down to the smallest that can be seen. */
export function nodeDiameter({ size, isGroup }: Pick<NetworkNode, "size" | "isGroup">, placement: Placement): number {
  const largest = isGroup ? placement.groupDiameter : placement.largestDiameter;
  return Math.max(SMALLEST_NODE, largest * Math.sqrt(size > 0 ? size : 0));
}

/** The links of a `[receiver][source]` matrix that pass `keep`, off its diagonal. */
export function linksOfMatrix(
  ids: string[],
  matrix: ArrayLike<ArrayLike<number>>,
  keep: (weight: number) => boolean = (weight) => weight > 0,
): NetworkLink[] {
  return ids.flatMap((target, row) =>
    ids.flatMap((source, column) =>
      row !== column && keep(matrix[row][column]) ? [{ source, target, weight: matrix[row][column] }] : [],
    ),
  );
}
