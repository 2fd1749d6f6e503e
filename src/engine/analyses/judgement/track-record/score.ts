import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import { mean, standardDeviation } from "../../../numerics/statistics";

const QUARTERS_IN_YEAR = 4;
const FEWEST_YEARS = 3;
export const CONFIDENCE = 0.9;

export interface Score {
  /** The mean of the quarters' correlations, and its interval. */
  mean: number;
  low: number;
  high: number;
  quarters: number;
  /** The interval leaves zero out. */
  clear: boolean;
}

/** Neighbouring quarters share three quarters of their losses, so four count as one observation. */
export function scoreOf(correlations: number[]): Score {
  const made = correlations.filter(Number.isFinite);
  const years = made.length / QUARTERS_IN_YEAR;
  const centre = mean(made);
  const reach =
    years < FEWEST_YEARS
      ? NaN
      : (studentQuantile((1 + CONFIDENCE) / 2, years - 1) * standardDeviation(made)) / Math.sqrt(years - 1);
  return {
    mean: centre,
    low: Math.max(-1, centre - reach),
    high: Math.min(1, centre + reach),
    quarters: made.length,
    clear: Math.abs(centre) > reach,
  };
}
