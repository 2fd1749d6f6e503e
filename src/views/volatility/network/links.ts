import { linksOfMatrix, type NetworkLink } from "../../../charts/network/graph";
import { netPairwise } from "../../../engine/analyses/spillovers";
import type { ShownTable } from "../connectedness/captions";

export const LINK_KINDS = { net: "Net pairwise", gross: "Gross" };
export type LinkKind = keyof typeof LINK_KINDS;

const LINKS_PER_BANK_AT_FIRST = 2.5;

/** Strongest first. */
export function spilloverLinks({ series, table }: ShownTable, kind: LinkKind): NetworkLink[] {
  return linksOfMatrix(series, kind === "net" ? netPairwise(table) : table).sort((a, b) => b.weight - a.weight);
}

/** A round threshold that leaves a readable number of links. */
export function suggestedThreshold(links: NetworkLink[], bankCount: number): number {
  return Number((links.at(Math.round(LINKS_PER_BANK_AT_FIRST * bankCount))?.weight ?? 0).toPrecision(2));
}
