import { InputError } from "../../../errors";
import { leastSquares } from "../../../numerics/least-squares";
import { dot, mean, quantile } from "../../../numerics/statistics";
import type { SwitchingData } from "./filter";
import type { Problem } from "./likelihood";

/** Of the single regression's median absolute residual, which no outlier can inflate. */
const LEAST_SIGMA_SHARE = 0.05;

export function meanSize(values: Float64Array): number {
  return mean(values.map(Math.abs)) || 1;
}

function rescaled(values: Float64Array): Float64Array {
  const size = meanSize(values);
  return values.map((value) => value / size);
}

/** The data with each column over its `meanSize`, so that their units do not matter, and their fit with one regime. */
export function rescaledProblem(data: SwitchingData): {
  problem: Problem;
  residuals: Float64Array;
  singleSigma: number;
} {
  const response = rescaled(data.response);
  const [switching, fixed] = [data.switching.map(rescaled), data.fixed.map(rescaled)];
  const residuals = leastSquares([...switching, ...fixed], response)?.residuals;
  const singleSigma = residuals ? Math.sqrt(dot(residuals, residuals) / response.length) : 0;
  if (!residuals || singleSigma < 1e-9) {
    throw new InputError(
      "The volatility is constant or collinear with its regressors, so it has no regimes. Choose another bank index (--bank-index).",
    );
  }
  const typical = Math.max(quantile(residuals.map(Math.abs), 0.5), 1e-3 * singleSigma);
  return { problem: { response, switching, fixed, leastSigma: LEAST_SIGMA_SHARE * typical }, residuals, singleSigma };
}
