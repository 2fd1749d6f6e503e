import { mean, sum } from "../../numerics/statistics";
import type { Grouping } from "../../sample/groups";

/** Percentages. `from` and `to` leave the diagonal out and are not divided by the number of banks. */
export interface Spillovers {
  /** Indexed `[receiver][source]`. */
  table: number[][];
  from: number[];
  to: number[];
  net: number[];
  total: number;
}

export interface GroupSpillovers {
  names: string[];
  sizes: number[];
  /** The mean share that a bank of the row's group receives from other banks of the column's. */
  table: number[][];
  own: number[];
}

export function withMargins(table: number[][]): Spillovers {
  const from = table.map((row, bank) => sum(row) - row[bank]);
  const to = table.map((own, bank) => sum(table.map((row) => row[bank])) - own[bank]);
  return { table, from, to, net: to.map((sent, bank) => sent - from[bank]), total: mean(from) };
}

/** Entry `[i][j]` is what i receives from j less what it sends to j. */
export function netPairwise(table: number[][]): number[][] {
  return table.map((row, receiver) => row.map((share, source) => share - table[source][receiver]));
}

export function groupSpillovers(table: number[][], { names, members }: Grouping): GroupSpillovers {
  const received = (receiver: number, sources: number[]): number =>
    sum(sources.map((source) => (source === receiver ? 0 : table[receiver][source])));
  return {
    names,
    sizes: members.map((group) => group.length),
    table: members.map((receivers) => members.map((sources) => mean(receivers.map((bank) => received(bank, sources))))),
    own: members.map((group) => mean(group.map((bank) => table[bank][bank]))),
  };
}
