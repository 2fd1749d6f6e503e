import type { OtherApproach } from "../../../kernels/var-shape";
import { mean, sum } from "../../../numerics/statistics";
import type { Grouping } from "../../../sample/groups";
import { counted } from "../../../words";

/** Percentages. `from` and `to` leave the diagonal out and are not divided by the number of banks. */
export interface Spillovers {
  /** Indexed `[receiver][source]`. */
  table: number[][];
  from: number[];
  to: number[];
  net: number[];
  total: number;
}

export type Margins = Omit<Spillovers, "table">;

export interface TableSummaries {
  /** The total as a share of the most that it can be. Diebold and Yilmaz's approach alone has it. */
  correctedTotal?: number;
  /** How tied each pair is, from 0 to 100. The R² approach has none. */
  pairwise?: number[][];
  /** For each bank, how many others receive more from it than they send to it. */
  dominance: number[];
  netPairwise: number[][];
}

export interface GroupSpillovers {
  names: string[];
  sizes: number[];
  /** The mean share that a bank of the row's group receives from other banks of the column's. */
  table: number[][];
  own: number[];
}

export interface BandBounds {
  /** The band lies beyond this many days, and within `toDays`, which the longest band lacks. */
  fromDays: number;
  toDays?: number;
}

export function boundsOfBands(bounds: number[]): BandBounds[] {
  return [0, ...bounds].map((fromDays, band) => ({ fromDays, toDays: bounds.at(band) }));
}

export function bandInWords({ fromDays, toDays }: BandBounds): string {
  if (toDays === undefined) return `beyond ${counted(fromDays, "day")}`;
  return fromDays === 0 ? `up to ${counted(toDays, "day")}` : `${fromDays} to ${toDays} days`;
}

export function marginsOf(table: ArrayLike<number>[]): Margins {
  const from = table.map((row, bank) => sum(row) - row[bank]);
  const to = table.map((own, bank) => sum(table.map((row) => row[bank])) - own[bank]);
  return { from, to, net: to.map((sent, bank) => sent - from[bank]), total: mean(from) };
}

export function withMargins(table: number[][]): Spillovers {
  return { table, ...marginsOf(table) };
}

/** Entry `[i][j]` is what i receives from j less what it sends to j. */
export function netPairwise(table: number[][]): number[][] {
  return table.map((row, receiver) => row.map((share, source) => share - table[source][receiver]));
}

export function correctedTotal(total: number, banks: number): number {
  return (total * banks) / (banks - 1);
}

export function summariesOf(
  { table, total }: Pick<Spillovers, "table" | "total">,
  approach?: OtherApproach,
): TableSummaries {
  const tie = (one: number, other: number): number => {
    const crossing = table[one][other] + table[other][one];
    return (200 * crossing) / (table[one][one] + crossing + table[other][other]);
  };
  const net = netPairwise(table);
  return {
    correctedTotal: approach ? undefined : correctedTotal(total, table.length),
    pairwise: approach === "r-squared" ? undefined : table.map((row, one) => row.map((_, other) => tie(one, other))),
    dominance: net.map((row) => row.filter((received) => received < 0).length),
    netPairwise: net,
  };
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
