import { smooth, weightedProduct, type Moves, type Pass, type SwitchingData, type SwitchingModel } from "./filter";

/** The likelihood is unbounded as a variance shrinks onto a few points, so no sigma may reach `leastSigma`. */
export interface Problem extends SwitchingData {
  leastSigma: number;
}

/** Keeps both regimes reachable, whatever the rounding. */
const LEAST_CHANCE = 1e-12;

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

/**
 * The log likelihood's slopes in `toPoint`'s terms, from the filter's pass, which it smooths.
 * By Fisher's identity they are the expected slopes of the likelihood with the regimes known.
 */
export function scoreOf(problem: Problem, model: SwitchingModel, pass: Pass): number[] {
  const moves = smooth(pass, model);
  const { probabilities, residuals } = pass;
  const pull = (regime: number, column: Float64Array): number =>
    weightedProduct(probabilities[regime], residuals[regime], column) / model.regimes[regime].sigma ** 2;
  const own = model.regimes.flatMap(({ sigma, leave }, regime) => {
    const other = 1 - regime;
    const spread = pull(regime, residuals[regime]) - rowsIn(regime, pass, moves);
    // The steady state makes starting in the other regime count as one more departure from this one.
    const departures = moves[regime][other] + probabilities[other][0];
    const steadyState = (leave * (1 - leave)) / (leave + model.regimes[other].leave);
    return [
      ...pass.switching.map((column) => pull(regime, column)),
      (spread * (sigma - problem.leastSigma)) / sigma,
      departures * (1 - leave) - moves[regime][regime] * leave - steadyState,
    ];
  });
  return [...own, ...pass.fixed.map((column) => pull(0, column) + pull(1, column))];
}

/** The expected number of rows in a regime: the first, and those that a move leads to. */
export function rowsIn(regime: number, { probabilities }: Pass, moves: Moves): number {
  return probabilities[regime][0] + moves[0][regime] + moves[1][regime];
}
