import { dot } from "../../numerics/statistics";
import { hamiltonFilter, smooth, type Filtered, type SwitchingData, type SwitchingModel } from "./filter";

/** The likelihood is unbounded as a variance shrinks onto a few points, so no sigma may reach `leastSigma`. */
export interface Problem extends SwitchingData {
  leastSigma: number;
}

/** Keeps both regimes reachable, whatever the rounding. */
export const LEAST_CHANCE = 1e-12;

/** For each regime its coefficients, log(sigma − least) and the logit of leaving; then the fixed coefficients. */
export function toPoint({ regimes, fixed }: SwitchingModel, { leastSigma }: Problem): number[] {
  const own = regimes.flatMap(({ coefficients, sigma, leave }) => [
    ...coefficients,
    Math.log(sigma - leastSigma),
    Math.log(leave / (1 - leave)),
  ]);
  return [...own, ...fixed];
}

export function fromPoint(point: number[], { switching: { length }, leastSigma }: Problem): SwitchingModel {
  const regimes = [0, length + 2].map((offset) => ({
    coefficients: point.slice(offset, offset + length),
    sigma: leastSigma + Math.exp(point[offset + length]),
    leave: LEAST_CHANCE + (1 - 2 * LEAST_CHANCE) / (1 + Math.exp(-point[offset + length + 1])),
  }));
  return { regimes, fixed: point.slice(2 * length + 4) };
}

/** The log likelihood's slopes in `toPoint`'s terms: by Fisher's identity, the expected slopes with the regimes known. */
export function scoreOf(problem: Problem, model: SwitchingModel, pass: Filtered): number[] {
  const { probabilities, moves } = smooth(pass, model);
  const rows = problem.response.length;
  const common = new Float64Array(rows);
  const own = model.regimes.flatMap(({ sigma, leave }, regime) => {
    const [weights, residuals, other] = [probabilities[regime], pass.residuals[regime], 1 - regime];
    const pulls = new Float64Array(rows);
    const precision = 1 / sigma ** 2;
    let spread = 0;
    for (let row = 0; row < rows; row++) {
      pulls[row] = weights[row] * residuals[row] * precision;
      common[row] += pulls[row];
      spread += pulls[row] * residuals[row] - weights[row];
    }
    // The steady state makes starting in the other regime count as one more departure from this one.
    const departures = moves[regime][other] + probabilities[other][0];
    const steadyState = (leave * (1 - leave)) / (leave + model.regimes[other].leave);
    return [
      ...problem.switching.map((column) => dot(column, pulls)),
      (spread * (sigma - problem.leastSigma)) / sigma,
      departures * (1 - leave) - moves[regime][regime] * leave - steadyState,
    ];
  });
  return [...own, ...problem.fixed.map((column) => dot(column, common))];
}

export function logLikelihoodAt(point: number[], problem: Problem): number {
  return hamiltonFilter(problem, fromPoint(point, problem)).logLikelihood;
}
