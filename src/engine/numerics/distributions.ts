import betainc from "@stdlib/math-base-special-betainc";
import gammainc from "@stdlib/math-base-special-gammainc";
import normalCumulative from "@stdlib/stats-base-dists-normal-cdf";
import normalInverse from "@stdlib/stats-base-dists-normal-quantile";

// Tails are computed directly, since 1 − cdf loses a small p-value to rounding.

export function normalCdf(x: number): number {
  return normalCumulative(x, 0, 1);
}

export function normalQuantile(probability: number): number {
  return normalInverse(probability, 0, 1);
}

export function normalTwoSided(z: number): number {
  return 2 * normalCdf(-Math.abs(z));
}

export function gammaUpperTail(x: number, shape: number, scale: number): number {
  if (Number.isNaN(x + shape + scale)) return NaN;
  return x === Infinity ? 0 : gammainc(Math.max(0, x) / scale, shape, true, true);
}

export function chiSquareUpperTail(x: number, degrees: number): number {
  return gammaUpperTail(x, degrees / 2, 2);
}

export function fUpperTail(f: number, numeratorDegrees: number, denominatorDegrees: number): number {
  const x = denominatorDegrees / (denominatorDegrees + numeratorDegrees * Math.max(0, f));
  return Number.isNaN(x) ? NaN : betainc(x, denominatorDegrees / 2, numeratorDegrees / 2, true, false);
}

export function studentTwoSided(t: number, degrees: number): number {
  return fUpperTail(t * t, 1, degrees);
}
