import { dayFromIso } from "../../../data/dates";
import { centred, correlation, dot } from "../../../numerics/statistics";
import type { SystemIndex } from "./system-indices";

/** Matrices over the indices, in their order. */
export interface Correlations {
  values: number[][];
  /** Unrelated series as persistent as these two stay within ± this 95% of the time. */
  chance: number[][];
  observations: number[][];
}

export interface IndexCorrelations {
  /** Each index is read once in each of these: its last value. */
  spacing: "month" | "week";
  levels: Correlations;
  changes: Correlations;
}

export const FEWEST_SHARED = 6;
const FEWEST_DAYS_FOR_MONTHS = 3 * 365;
const NORMAL_95 = 1.96;

/** Weeks run from Monday, and day 0 was a Thursday. */
const SLOT_OF = {
  month: (date: string): number => 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)),
  week: (date: string): number => Math.floor((dayFromIso(date) + 3) / 7),
};

/** By Bartlett's formula for the variance of a correlation between unrelated series, never below that of white noise. */
export function chanceCorrelation(left: number[], right: number[]): number {
  const [x, y] = [centred(left), centred(right)];
  const scale = dot(x, x) * dot(y, y);
  let inflation = 1;
  for (let lag = 1; lag <= x.length / 4; lag++)
    inflation += (2 * dot(x.subarray(lag), x) * dot(y.subarray(lag), y)) / scale;
  return Math.min(1, NORMAL_95 * Math.sqrt(Math.max(1, inflation) / x.length));
}

function correlate(readings: Map<number, number>[], prepare: (values: number[]) => number[]): Correlations {
  const [values, chance, observations] = [0, 1, 2].map(() => readings.map(() => readings.map(() => NaN)));
  readings.forEach((first, row) =>
    readings.slice(0, row + 1).forEach((second, column) => {
      const shared = [...first.keys()].filter((slot) => second.has(slot));
      const [left, right] = [first, second].map((reading) => prepare(shared.map((slot) => reading.get(slot) ?? NaN)));
      observations[row][column] = observations[column][row] = left.length;
      if (left.length < FEWEST_SHARED) return;
      values[row][column] = values[column][row] = correlation(left, right);
      if (row !== column) chance[row][column] = chance[column][row] = chanceCorrelation(left, right);
    }),
  );
  return { values, chance, observations };
}

/** The indices run at different frequencies, so each pair is compared in the months, or weeks, in which both have a value. */
export function correlateIndices(indices: SystemIndex[], from = "", to = "9999"): IndexCorrelations {
  const spans = indices.flatMap(({ dates, outside }) =>
    outside || dates.length === 0 ? [] : [dates[0], dates[dates.length - 1]],
  );
  const ends = spans.map((date) => dayFromIso(date < from ? from : date > to ? to : date));
  const spacing = Math.max(...ends) - Math.min(...ends) < FEWEST_DAYS_FOR_MONTHS ? "week" : "month";
  const readings = indices.map(({ dates, values }) => {
    const last = new Map<number, number>();
    dates.forEach((date, row) => {
      if (date >= from && date <= to && Number.isFinite(values[row])) last.set(SLOT_OF[spacing](date), values[row]);
    });
    return last;
  });
  return {
    spacing,
    levels: correlate(readings, (values) => values),
    changes: correlate(readings, (values) => values.slice(1).map((value, before) => value - values[before])),
  };
}
