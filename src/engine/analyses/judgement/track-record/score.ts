import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import { mean, standardDeviation } from "../../../numerics/statistics";

const FEWEST_SPANS = 3;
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

/** Neighbouring quarters share most of their losses, so the `overlap` quarters of one span count as one observation. */
export function scoreOf(correlations: number[], overlap: number): Score {
  const made = correlations.filter(Number.isFinite);
  const spans = made.length / overlap;
  const centre = mean(made);
  const reach =
    spans < FEWEST_SPANS
      ? NaN
      : (studentQuantile((1 + CONFIDENCE) / 2, spans - 1) * standardDeviation(made)) / Math.sqrt(spans - 1);
  return {
    mean: centre,
    low: Math.max(-1, centre - reach),
    high: Math.min(1, centre + reach),
    quarters: made.length,
    clear: Math.abs(centre) > reach,
  };
}
