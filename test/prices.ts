import type { Dataset } from "../src/engine/data/dataset";
import { dayFromIso, isoFromDay } from "../src/engine/data/dates";
import { datasetOf, noiseColumns } from "./datasets";

/** Normal log returns of S0, S1, …, half of whose variance is a market's. */
export function marketReturns(banks: number, rows: number, seed = 1): Record<string, Float64Array> {
  const [market, ...own] = Object.values(noiseColumns(banks + 1, rows, seed));
  return Object.fromEntries(
    own.map((noise, at) => [`S${at}`, noise.map((value, row) => 0.01 * (value + market[row]))]),
  );
}

const MONDAY = dayFromIso("2018-01-01");
const dayOfRow = (row: number) => MONDAY + row + 2 * Math.floor(row / 5);
export const dateOfRow = (row: number) => isoFromDay(dayOfRow(row));

export function weekdayPanel(columns: Record<string, ArrayLike<number>>) {
  const { panel } = datasetOf(columns);
  return { ...panel, dates: panel.dates.map((_, row) => dayOfRow(row)) };
}

/** Weekday prices whose move into each row is that row's log return. A missing return is a date without a price. */
export function pricesFrom(returns: Record<string, Float64Array>, extra: Partial<Dataset> = {}): Dataset {
  const prices = Object.entries(returns).map(([name, column]) => {
    let level = 0;
    return [name, column.map((move) => (Number.isNaN(move) ? NaN : 100 * Math.exp((level += move))))];
  });
  return datasetOf({ S: [] }, { panel: weekdayPanel(Object.fromEntries(prices)), values: "prices", ...extra });
}
