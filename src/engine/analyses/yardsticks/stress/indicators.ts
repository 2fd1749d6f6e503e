import { mean, quantileOfSorted, sorted } from "../../../numerics/statistics";
import { meanAcross } from "../mean-across";

/** Spans count rows, whatever their step. A month of trading days smooths the daily indicators. */
export const SMOOTHING_DAYS = 20;
/** Drawdowns count from the peak of the last year. */
export const PEAK_DAYS = 250;

export interface SubIndex {
  name: string;
  /** Raw, higher under stress. */
  indicators: Float64Array[];
}

/** NaN until there are enough days, and wherever one of them is missing. */
function smoothed(values: Float64Array): Float64Array {
  return values.map((_, row) =>
    row + 1 < SMOOTHING_DAYS ? NaN : mean(values.subarray(row + 1 - SMOOTHING_DAYS, row + 1)),
  );
}

/** The fall of the log level from its recent peak. */
export function drawdown(returns: Float64Array): Float64Array {
  const levels = new Float64Array(returns.length + 1);
  returns.forEach((change, row) => (levels[row + 1] = levels[row] + (change || 0)));
  return returns.map((change, row) => {
    let peak = levels[row + 1];
    for (let earlier = Math.max(0, row + 1 - PEAK_DAYS); earlier <= row; earlier++)
      peak = Math.max(peak, levels[earlier]);
    return Number.isNaN(change) ? NaN : peak - levels[row + 1];
  });
}

/** How far the banks' returns lie apart on each day: about their mean, and between their quartiles. */
function dispersions(banks: Float64Array[], centre: Float64Array): Float64Array[] {
  const days = Array.from(centre, (_, row) => banks.map((column) => column[row]).filter(Number.isFinite));
  const measure = (spread: (returns: number[], row: number) => number): Float64Array =>
    Float64Array.from(days, (returns, row) => (returns.length < 2 ? NaN : spread(returns, row)));
  return [
    measure((returns, row) => mean(returns.map((value) => Math.abs(value - centre[row])))),
    measure((returns) => {
      const ascending = sorted(returns);
      return quantileOfSorted(ascending, 0.75) - quantileOfSorted(ascending, 0.25);
    }),
  ];
}

export function stressIndicators(banks: Float64Array[], market: Float64Array | undefined): SubIndex[] {
  const bankIndex = meanAcross(banks);
  const indices = market ? [bankIndex, market] : [bankIndex];
  return [
    { name: "Volatility", indicators: indices.map((returns) => smoothed(returns.map(Math.abs))) },
    { name: "Drawdown", indicators: indices.map(drawdown) },
    ...(banks.length > 1 ? [{ name: "Dispersion", indicators: dispersions(banks, bankIndex).map(smoothed) }] : []),
  ];
}
