import { normalQuantile } from "../../numerics/distributions";
import {
  descendingOrder,
  indices,
  mean,
  quantile,
  quantileOfSorted,
  sorted,
  standardDeviation,
} from "../../numerics/statistics";
import type { ModelSettings } from "./settings";

export interface Flows {
  to: number[];
  from: number[];
}

export interface Interval {
  /** The estimate less its bootstrap bias. The interval is about this, and may leave the plain estimate out. */
  corrected: number;
  low: number;
  high: number;
}

export interface Intervals {
  /** The one that was resampled. */
  estimator: ModelSettings["estimator"];
  replications: number;
  confidence: number;
  blockLength: number;
  total: Interval;
  to: Interval[];
  from: Interval[];
  net: Interval[];
  /** For each bank, the share of replications in which its net spillover is positive, or among the five largest. */
  transmitterProbability: number[];
  topFiveProbability: number[];
}

const TOP_PLACES = 5;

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
function expansion({ rows, coefficients, blockLength, confidence }: Design): number {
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
function withoutBias(estimate: number, draws: number[], widening: number): number[] {
  const centre = quantile(draws, 0.5);
  const bias = centre - estimate;
  const spread = standardDeviation(draws);
  const stretch = spread > 0 ? Math.hypot(widening, (BIAS_ERROR * bias) / spread) : 1;
  return draws.map((draw) => estimate - bias + stretch * (draw - centre));
}

export function intervalsOf(estimate: Flows, draws: Flows[], design: Design): Omit<Intervals, "estimator"> {
  const { confidence, blockLength } = design;
  const widening = expansion(design);
  const corrected = (measure: (flows: Flows) => number): number[] =>
    withoutBias(measure(estimate), draws.map(measure), widening);
  // Noise takes a proportion of the share that a bank keeps, so what it receives is corrected in logarithms of that.
  const received = (measure: (flows: Flows) => number): number[] =>
    corrected((flows) => Math.log(Math.max(1e-12, 100 - measure(flows)))).map((kept) => 100 - Math.exp(kept));
  const banks = indices(estimate.to.length);
  const interval = (values: number[], least: number, most: number): Interval => {
    const ascending = sorted(values);
    const within = (value: number): number => Math.max(least, Math.min(most, value));
    const [low, high] = [-1, 1].map((side) => within(quantileOfSorted(ascending, (1 + side * confidence) / 2)));
    return { corrected: within(quantileOfSorted(ascending, 0.5)), low, high };
  };
  const net = banks.map((bank) => corrected(({ to, from }) => to[bank] - from[bank]));
  const inTop = net.map(() => 0);
  draws.forEach((_, draw) => {
    for (const bank of descendingOrder(net.map((values) => values[draw])).slice(0, TOP_PLACES)) inTop[bank]++;
  });
  return {
    replications: draws.length,
    confidence,
    blockLength,
    total: interval(
      received(({ from }) => mean(from)),
      0,
      100,
    ),
    to: banks.map((bank) =>
      interval(
        corrected(({ to }) => to[bank]),
        0,
        Infinity,
      ),
    ),
    from: banks.map((bank) =>
      interval(
        received(({ from }) => from[bank]),
        0,
        100,
      ),
    ),
    net: net.map((values) => interval(values, -100, Infinity)),
    transmitterProbability: net.map((values) => values.filter((value) => value > 0).length / draws.length),
    topFiveProbability: inTop.map((count) => count / draws.length),
  };
}
