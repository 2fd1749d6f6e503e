import { RANGE_PANELS, type MarketData } from "../../engine/data/dataset";
import { columnOf, onDates, selectSeries, type Panel } from "../../engine/data/panel";
import { quantile } from "../../engine/numerics/statistics";

/** Two downloads of one share differ in a day's return by far less than the return itself; two shares do not. */
const MOST_DISAGREEMENT = 0.25;
/** What rounding to cents can do to the return of a quiet share. */
const ROUNDING = 0.001;
const FEWEST_RETURNS = 3;

/** How newer prices fit the older ones of the same name: `unknown` if they share no date. */
export function fitOf(older: Panel, newer: Panel, series: string): "fits" | "differs" | "unknown" {
  const before = columnOf(older, series) ?? new Float64Array();
  const after = columnOf(onDates(selectSeries(newer, [series]), older.dates), series) ?? new Float64Array();
  const rows = [...before.keys()].filter((row) => before[row] > 0 && after[row] > 0);
  if (rows.length <= FEWEST_RETURNS) return rows.length > 0 ? "fits" : "unknown";
  const returnsOf = (prices: Float64Array): number[] =>
    rows.slice(1).map((row, at) => Math.log(prices[row] / prices[rows[at]]));
  const [own, other] = [returnsOf(before), returnsOf(after)];
  const typical = (values: number[]): number => quantile(values.map(Math.abs), 0.5);
  const gap = typical(own.map((value, at) => value - other[at]));
  return gap <= ROUNDING + MOST_DISAGREEMENT * typical(own) ? "fits" : "differs";
}

/** Undefined if none is left. */
export function withoutSeries(data: MarketData, unwanted: string[]): MarketData | undefined {
  const kept = data.panel.names.filter((name) => !unwanted.includes(name));
  const ranges = RANGE_PANELS.flatMap((part) => (data[part] ? [[part, selectSeries(data[part], kept)]] : []));
  return kept.length > 0
    ? { ...data, ...Object.fromEntries(ranges), panel: selectSeries(data.panel, kept) }
    : undefined;
}
