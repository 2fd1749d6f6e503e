import type { GroupSpillovers, RollingResult } from "../../../engine/analyses/spillovers";
import { packedColumn } from "../../../engine/numerics/packed-matrix";
import { quantile } from "../../../engine/numerics/statistics";

type History = Pick<RollingResult, "series" | "dates" | "total" | "net"> & {
  settings: { window: number; step: number };
};

/** The last window with a result that ends by `date`, or -1. */
export function latestWindow({ dates, total }: Pick<History, "dates" | "total">, date = "9999"): number {
  return total.findLastIndex((value, window) => dates[window] <= date && Number.isFinite(value));
}

/** The share of the other windows with a lower total. NaN if there is no other. */
export function shareBelow(total: number[], window: number): number {
  return total.filter((value) => value < total[window]).length / (total.filter(Number.isFinite).length - 1);
}

export interface Change {
  value: number;
  /** The 5% and 95% points of all changes over the same span. */
  usual: [low: number, high: number];
  unusual: boolean;
}

export interface RecentChanges {
  /** The dates of the two windows. */
  before: string;
  after: string;
  total: Change;
  /** Of net spillover, largest first, for the banks that are in both windows. */
  banks: (Change & { series: string })[];
}

/** The share of changes that lie outside their usual range. */
export const UNUSUAL_SHARE = 0.1;

function changeOf(values: Float64Array, window: number, span: number): Change {
  const all = values.subarray(span).map((value, earlier) => value - values[earlier]);
  const defined = all.filter(Number.isFinite);
  const [low, high] = [quantile(defined, UNUSUAL_SHARE / 2), quantile(defined, 1 - UNUSUAL_SHARE / 2)];
  const value = all[window - span];
  return { value, usual: [low, high], unusual: value < low || value > high };
}

/** From the last window that shares no date with this one. Undefined if that has no result. */
export function recentChanges(
  { series, dates, total, net, settings }: History,
  window: number,
): RecentChanges | undefined {
  const span = Math.ceil(settings.window / settings.step);
  if (!Number.isFinite(total[window] - total[window - span])) return undefined;
  const banks = series
    .map((name, bank) => ({ series: name, ...changeOf(packedColumn(net, bank), window, span) }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  return {
    before: dates[window - span],
    after: dates[window],
    total: changeOf(Float64Array.from(total), window, span),
    banks,
  };
}

export interface GroupFlow {
  source: string;
  receiver: string;
  /** Of the average receiver's variance, from the whole source group and from one bank in it. */
  share: number;
  perBank: number;
}

/** Between and within groups, strongest first. Flows per bank compare groups of different sizes fairly. */
export function groupFlows({ names, sizes, table }: GroupSpillovers): GroupFlow[] {
  return table
    .flatMap((row, receiver) =>
      row.map((share, source) => {
        const senders = sizes[source] - (source === receiver ? 1 : 0);
        return { source: names[source], receiver: names[receiver], share, perBank: share / senders };
      }),
    )
    .filter(({ perBank }) => Number.isFinite(perBank))
    .sort((a, b) => b.perBank - a.perBank);
}
