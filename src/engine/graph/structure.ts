import { correlation, descendingOrder } from "../numerics/statistics";
import { degrees, type Links, type Neighbours } from "./links";

export interface Assortativity {
  /** The source's outgoing links against the receiver's incoming ones. */
  excess: number;
  total: number;
  in: number;
  out: number;
}

/** Pearson correlations, over links, between the degrees at the two ends. NaN where either end's never varies. */
export function assortativity({ sources, receivers }: Links): Assortativity {
  const incoming = degrees(sources);
  const outgoing = degrees(receivers);
  const total = incoming.map((count, node) => count + outgoing[node]);
  const starts = sources.flat();
  const ends = sources.flatMap((list, receiver) => list.map(() => receiver));
  const between = (atSource: number[], atReceiver: number[]): number =>
    correlation(
      starts.map((node) => atSource[node]),
      ends.map((node) => atReceiver[node]),
    );
  return {
    excess: between(outgoing, incoming),
    total: between(total, total),
    in: between(incoming, incoming),
    out: between(outgoing, outgoing),
  };
}

/** The share of pairs with a common partner that are partners themselves; 0 if there is no such pair. */
export function transitivity(partners: Neighbours): number {
  let closed = 0;
  let possible = 0;
  for (const list of partners) {
    const isPartner = new Uint8Array(partners.length);
    for (const partner of list) isPartner[partner] = 1;
    for (const partner of list) for (const third of partners[partner]) closed += isPartner[third];
    possible += list.length * (list.length - 1);
  }
  return possible === 0 ? 0 : closed / possible;
}

/**
 * Lip's (2011) split: the best-linked nodes, as many as minimise the links missing within the core plus those present
 * within the periphery. Of nodes with equal degree the earlier comes first. Empty if there is no link.
 */
export function coreNodes(partners: Neighbours): number[] {
  const order = descendingOrder(degrees(partners));
  // Each term r − 1 − d_r exceeds the last, so their running sum is least just before the first that is not negative.
  return order.filter((node, earlier) => earlier < partners[node].length);
}
