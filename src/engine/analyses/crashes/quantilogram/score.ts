import { sum } from "../../../numerics/statistics";

export interface Score {
  score: number;
  transmitted: number[];
  received: number[];
  net: number[];
}

/** The lag-1 cross-quantilogram of each link, and 0 elsewhere. */
export function adjacencyOf(firstLag: Float64Array, linked: Uint8Array): Float64Array {
  const adjacency = new Float64Array(firstLag.length);
  for (let cell = 0; cell < adjacency.length; cell++) if (linked[cell]) adjacency[cell] = firstLag[cell];
  return adjacency;
}

/** Das's (2016) score c′Ac, split once by source and once by receiver. */
export function scoreOf(adjacency: Float64Array, weights: number[]): Score {
  const count = weights.length;
  const sent = new Float64Array(count);
  const received = weights.map((weight, receiver) => {
    let total = 0;
    for (let source = 0; source < count; source++) {
      const part = weight * adjacency[receiver * count + source] * weights[source];
      sent[source] += part;
      total += part;
    }
    return total;
  });
  const transmitted = Array.from(sent);
  return { score: sum(received), transmitted, received, net: transmitted.map((part, bank) => part - received[bank]) };
}

/** Each group's total over those of its members that have a value; NaN if none has. */
export function totalsByGroup(values: number[], members: number[][]): number[] {
  return members.map((banks) => {
    const present = banks.map((bank) => values[bank]).filter((value) => !Number.isNaN(value));
    return present.length > 0 ? sum(present) : NaN;
  });
}
