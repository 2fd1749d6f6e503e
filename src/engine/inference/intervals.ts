import { normalQuantile } from "../numerics/distributions";
import { quantile, quantileOfSorted, sorted, standardDeviation } from "../numerics/statistics";

export interface Interval {
  /** The estimate less its bootstrap bias. The interval is about this, and may leave the plain estimate out. */
  corrected: number;
  low: number;
  high: number;
}

export interface Design {
  /** Regression rows, and the coefficients that an equation spends on them. */
  rows: number;
  coefficients: number;
  blockLength: number;
  confidence: number;
}

/** The bias is itself estimated; its standard error is taken to be this share of it. */
const BIAS_ERROR = 0.5;

/**
 * How much too narrow the draws are in a small sample: residuals are smaller than errors, blocks are centred on
 * their own mean, and the spread is known only from so many blocks (Student's t in place of the normal).
 */
export function expansion({ rows, coefficients, blockLength, confidence }: Design): number {
  // Lengths are geometric, so the block that holds a given row is about twice the mean.
  const blocks = Math.max(3, rows / (2 * blockLength));
  const studentOverNormal = 1 + (normalQuantile((1 + confidence) / 2) ** 2 + 1) / (4 * blocks);
  const freeShare = Math.max(1 - coefficients / rows, 0.1) * (1 - 2 / blocks);
  return studentOverNormal / Math.sqrt(freeShare);
}

/**
 * Shares are sums of squares, so estimation error inflates them, and a resample inflates them as much again.
 * The draws are centred on the estimate less that bias, and spread out by `widening` and the bias's own error.
 * The bias is the median's: a few draws that repeat one wild day would drag a mean far off.
 */
export function withoutBias(estimate: number, draws: number[], widening: number): number[] {
  const centre = quantile(draws, 0.5);
  const bias = centre - estimate;
  const spread = standardDeviation(draws);
  const stretch = spread > 0 ? Math.hypot(widening, (BIAS_ERROR * bias) / spread) : 1;
  return draws.map((draw) => estimate - bias + stretch * (draw - centre));
}

/** The middle of corrected draws, kept between `least` and `most`. */
export function intervalOf(draws: number[], confidence: number, least: number, most: number): Interval {
  const ascending = sorted(draws);
  const within = (value: number): number => Math.max(least, Math.min(most, value));
  const [low, high] = [-1, 1].map((side) => within(quantileOfSorted(ascending, (1 + side * confidence) / 2)));
  return { corrected: within(quantileOfSorted(ascending, 0.5)), low, high };
}
