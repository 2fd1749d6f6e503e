import { columnOf, onDates, selectSeries, type Panel } from "../../data/panel";
import { quantile } from "../../numerics/statistics";

/** One series in older and newer data, on the dates that both have. */
export interface Overlap {
  series: string;
  /** How many dates both have, and those on which they differ. */
  shared: number;
  revised: number[];
  /** Newer over older, where that is constant and there are older values that it would keep in step. */
  factor?: number;
}

/** Vendors store prices in single precision, so two downloads differ in the seventh digit. */
const SAME = 1e-6;
const LEAST_TOLERANCE = 1e-3;
/** The older history joins at the overlap's start, so a dividend later in it does not matter. */
const SEAM = 10;
const MOST_DECIMALS = 6;

type Pair = { day: number; older: number; newer: number };

/** The most by which rounding can have moved any of the values, as a share of it. */
function roundingShare(values: number[]): number {
  const fits = (scale: number): boolean =>
    values.every((value) => Math.abs(value * scale - Math.round(value * scale)) < 1e-6);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && !fits(10 ** decimals)) decimals++;
  return 0.5 / 10 ** decimals / values.reduce((least, value) => Math.min(least, value));
}

/** One date cannot show that a factor is constant. From three on, a few may be corrections of their own. */
function constantFactor(pairs: Pair[]): number | undefined {
  if (pairs.length < 2) return undefined;
  const ratios = pairs.map(({ older, newer }) => newer / older);
  const factor = quantile(ratios, 0.5);
  const size = Math.abs(Math.log(factor));
  const rounding = roundingShare(pairs.map(({ older }) => older)) + roundingShare(pairs.map(({ newer }) => newer));
  const tolerance = Math.min(size / 3, Math.max(LEAST_TOLERANCE, rounding));
  const odd = ratios.filter((ratio) => Math.abs(Math.log(ratio / factor)) > tolerance).length;
  const isConstant = odd <= (pairs.length > 2 ? Math.max(1, pairs.length / 5) : 0);
  return size > 10 * SAME && isConstant ? Number(factor.toPrecision(10)) : undefined;
}

/** Compares each series that both panels have. Only `levels`, such as prices or caps, can differ by a factor. */
export function overlapsOf(older: Panel, newer: Panel, areLevels: boolean): Overlap[] {
  const aligned = onDates(selectSeries(newer, older.names), older.dates);
  const isValue = (value: number): boolean => (areLevels ? value > 0 : !Number.isNaN(value));
  return aligned.names.map((series, at) => {
    const [before, after] = [columnOf(older, series) ?? new Float64Array(), aligned.columns[at]];
    const pairs: Pair[] = [];
    before.forEach((value, row) => {
      if (isValue(value) && isValue(after[row])) pairs.push({ day: older.dates[row], older: value, newer: after[row] });
    });
    const revised = pairs.filter((pair) => Math.abs(pair.newer - pair.older) > SAME * Math.abs(pair.older));
    const keepsAny = before.some((value, row) => isValue(value) && !isValue(after[row]));
    const endsLater = older.dates[before.findLastIndex(isValue)] > (pairs.at(-1)?.day ?? Infinity);
    const factor = areLevels && keepsAny ? constantFactor(endsLater ? pairs : pairs.slice(0, SEAM)) : undefined;
    return { series, shared: pairs.length, revised: revised.map(({ day }) => day), factor };
  });
}
