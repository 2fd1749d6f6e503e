import type { DateRange } from "../../../data/dates";
import { normalTwoSided, studentTwoSided } from "../../../numerics/distributions";
import { centred, dot, mean, variance } from "../../../numerics/statistics";

export interface PeriodComparison {
  /** Positions in the list of periods, from 0. */
  first: number;
  second: number;
  means: [number, number];
  windows: [number, number];
  welchT: number;
  welchDf: number;
  welchP: number;
  robustT: number;
  robustP: number;
}

/** Newey and West's variance of a mean, with Bartlett weights. */
export function robustVarianceOfMean(values: number[], bandwidth: number): number {
  const count = values.length;
  if (count < 2) return NaN;
  const deviations = centred(values);
  const lags = Math.min(bandwidth, count - 1);
  let total = dot(deviations, deviations);
  for (let lag = 1; lag <= lags; lag++) total += 2 * (1 - lag / (lags + 1)) * dot(deviations.subarray(lag), deviations);
  return total / count ** 2;
}

/** Tests the difference in mean total for each pair of periods, as the paper does and allowing for overlap. */
export function comparePeriods(
  dates: string[],
  totals: number[],
  periods: DateRange[],
  window: number,
): PeriodComparison[] {
  const samples = periods.map(({ from, to }) => {
    const values = totals.filter((total, index) => dates[index] >= from && dates[index] <= to && !Number.isNaN(total));
    const count = values.length;
    return { count, mean: mean(values), plain: variance(values) / count, robust: robustVarianceOfMean(values, window) };
  });
  return samples.flatMap((a, first) =>
    samples.slice(first + 1).map((b, offset): PeriodComparison => {
      const welchT = (a.mean - b.mean) / Math.sqrt(a.plain + b.plain);
      const welchDf = (a.plain + b.plain) ** 2 / (a.plain ** 2 / (a.count - 1) + b.plain ** 2 / (b.count - 1));
      const robustT = (a.mean - b.mean) / Math.sqrt(a.robust + b.robust);
      return {
        first,
        second: first + 1 + offset,
        means: [a.mean, b.mean],
        windows: [a.count, b.count],
        ...{ welchT, welchDf, welchP: studentTwoSided(welchT, welchDf), robustT, robustP: normalTwoSided(robustT) },
      };
    }),
  );
}
