import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import { dot, sum } from "../../../numerics/statistics";

export const WINDOW = 250;
const DECAY = 0.97;
const DEGREES = 4;
export const RANGE = 0.8;
/** A shocked series with less than this share of its variance left by the earlier ones adds nothing to them. */
const COLLINEAR = 1e-9;

const rootWeightsByLength = new Map<number, Float64Array>();

function rootWeights(length: number): Float64Array {
  let roots = rootWeightsByLength.get(length);
  if (!roots) {
    const weights = Float64Array.from({ length }, (_, row) => DECAY ** (length - 1 - row));
    const total = sum(weights);
    rootWeightsByLength.set(length, (roots = weights.map((weight) => Math.sqrt(weight / total))));
  }
  return roots;
}

/** The window of returns before row `end`, scaled so that the product of two series is their entry of S. */
export function weighted(returns: Float64Array, end: number): Float64Array {
  const roots = rootWeights(Math.min(WINDOW, end));
  const scaled = returns.slice(end - roots.length, end);
  for (let row = 0; row < scaled.length; row++) scaled[row] *= roots[row];
  return scaled;
}

/** In log returns. */
export interface Forecast {
  centre: number;
  halfWidth: number;
  /** The centre lies over two standard errors from zero. */
  isTied: boolean;
}

const quantiles: number[] = [];

/**
 * What a multivariate Student t says of any other weighted series, given the shocked ones' log returns.
 * Undefined if one of those does not move, or follows from the others.
 */
export function conditionOn(
  shocked: Float64Array[],
  moves: number[],
): ((other: Float64Array, variance?: number) => Forecast) | undefined {
  // In an orthonormal basis of the shocked series, each product with an inverse matrix is a plain sum.
  const basis: Float64Array[] = [];
  const surprises: number[] = [];
  for (const [at, series] of shocked.entries()) {
    const direction = series.slice();
    let surprise = moves[at];
    basis.forEach((earlier, place) => {
      const overlap = dot(earlier, direction);
      for (let row = 0; row < direction.length; row++) direction[row] -= overlap * earlier[row];
      surprise -= overlap * surprises[place];
    });
    const left = dot(direction, direction);
    if (!(left > COLLINEAR * dot(series, series))) return undefined;
    const norm = Math.sqrt(left);
    for (let row = 0; row < direction.length; row++) direction[row] /= norm;
    basis.push(direction);
    surprises.push(surprise / norm);
  }
  const distance = dot(surprises, surprises);
  const toScale = (DEGREES - 2) / DEGREES;
  const widening = (DEGREES + distance / toScale) / (DEGREES + shocked.length);
  const quantile = (quantiles[shocked.length] ??= studentQuantile((1 + RANGE) / 2, DEGREES + shocked.length));
  const effectiveRows = Math.min(shocked[0].length, (1 + DECAY) / (1 - DECAY));
  return (other, variance = dot(other, other)) => {
    let [centre, left] = [0, variance];
    for (let at = 0; at < basis.length; at++) {
      const loading = dot(basis[at], other);
      centre += loading * surprises[at];
      left -= loading * loading;
    }
    left = Math.max(0, left);
    return {
      centre,
      halfWidth: quantile * Math.sqrt(left * toScale * widening),
      isTied: centre * centre > (4 * left * distance) / effectiveRows,
    };
  };
}
