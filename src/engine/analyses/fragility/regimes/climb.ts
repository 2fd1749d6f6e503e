import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { minimise, type Objective } from "../../../numerics/optimiser";
import { sum } from "../../../numerics/statistics";
import { defineTask } from "../../task";
import {
  hamiltonFilter,
  openPass,
  smooth,
  weightedProduct,
  writeResiduals,
  type Moves,
  type Pass,
  type SwitchingModel,
} from "./filter";
import { fromPoint, rowsIn, scoreOf, toPoint, type Problem } from "./likelihood";

export interface Summit {
  point: number[];
  logLikelihood: number;
  converged: boolean;
}

const MOST_EM_STEPS = 25;
/** EM crawls near the top, so once a step gains less than this the quasi-Newton search takes over. */
const SMALL_GAIN = 0.05;
/** Keeps the first guesses off the bounds, from which the search could not return. */
const MARGIN = 1e-4;

/** Least squares with each row entered once for each regime, weighted by its probability over its variance. */
function weightedCoefficients(
  { response, switching, fixed, probabilities }: Pass,
  sigmas: number[],
): number[] | undefined {
  const size = 2 * switching.length + fixed.length;
  const columns = [...switching, ...fixed];
  const [normal, target] = [Matrix.zeros(size, size), Matrix.zeros(size, 1)];
  probabilities.forEach((weights, regime) => {
    const places = columns.map((_, index) => index + switching.length * (index < switching.length ? regime : 1));
    columns.forEach((column, index) => {
      const product = (other: Float64Array): number => weightedProduct(weights, column, other) / sigmas[regime] ** 2;
      const place = places[index];
      target.set(place, 0, target.get(place, 0) + product(response));
      for (let other = 0; other <= index; other++) {
        const entry = normal.get(place, places[other]) + product(columns[other]);
        normal.set(place, places[other], entry).set(places[other], place, entry);
      }
    });
  });
  const factor = new CholeskyDecomposition(normal);
  return factor.isPositiveDefinite() ? factor.solve(target).getColumn(0) : undefined;
}

/** EM's maximising step, from a smoothed pass. Undefined if a regime holds too few rows to fix its coefficients. */
function bestModelGiven(problem: Problem, pass: Pass, moves: Moves, sigmas: number[]): SwitchingModel | undefined {
  const coefficients = weightedCoefficients(pass, sigmas);
  if (!coefficients) return undefined;
  const { length } = problem.switching;
  const regimes = moves.map((from, regime) => ({
    coefficients: coefficients.slice(regime * length, (regime + 1) * length),
    sigma: sigmas[regime],
    leave: Math.max(MARGIN, Math.min(1 - MARGIN, from[1 - regime] / sum(from) || 0.5)),
  }));
  const model = { regimes, fixed: coefficients.slice(2 * length) };
  writeResiduals(pass, model);
  pass.residuals.forEach((residuals, regime) => {
    const variance = weightedProduct(pass.probabilities[regime], residuals, residuals) / rowsIn(regime, pass, moves);
    regimes[regime].sigma = Math.max(Math.sqrt(variance), 1.1 * problem.leastSigma);
  });
  return model;
}

/** Takes a split of the rows as a smoothed pass, softened so that no row is tied to its first regime. */
function adoptSplit(split: Uint8Array, { probabilities }: Pass): Moves {
  const moves = [0, 1].map(() => [1, 1]);
  split.forEach((regime, row) => {
    probabilities[regime][row] = 0.99;
    probabilities[1 - regime][row] = 0.01;
    if (row > 0) moves[split[row - 1]][regime]++;
  });
  return moves;
}

function byEm(problem: Problem, split: Uint8Array, pass: Pass): SwitchingModel | undefined {
  let model = bestModelGiven(problem, pass, adoptSplit(split, pass), [1, 1]);
  for (let step = 0, before = -Infinity; model && step < MOST_EM_STEPS; step++) {
    const { logLikelihood } = hamiltonFilter(pass, model);
    if (!(logLikelihood - before > SMALL_GAIN)) break;
    before = logLikelihood;
    const sigmas = model.regimes.map(({ sigma }) => sigma);
    model = bestModelGiven(problem, pass, smooth(pass, model), sigmas) ?? model;
  }
  return model;
}

/** What the quasi-Newton search minimises: the negative log likelihood per row, in `toPoint`'s terms. */
export function lossOf(
  problem: Problem,
  pass: Pass,
): { objective: Objective; gradient: (point: number[]) => number[] } {
  const rows = problem.response.length;
  return {
    objective: (point) => -hamiltonFilter(pass, fromPoint(point, problem)).logLikelihood / rows,
    // The minimiser asks for slopes only where it has just evaluated, so the filter's pass is reused.
    gradient: (point) => scoreOf(problem, fromPoint(point, problem), pass).map((slope) => -slope / rows),
  };
}

/** From a guess at each row's regime to a local maximum of the likelihood. */
export const climb = defineTask("regimes/climb", (problem: Problem, split: Uint8Array): Summit | undefined => {
  const pass = openPass(problem);
  const start = byEm(problem, split, pass);
  if (!start) return undefined;
  const { objective, gradient } = lossOf(problem, pass);
  const { point, value, converged } = minimise(objective, toPoint(start, problem), { gradient, maxIterations: 300 });
  return Number.isFinite(value) ? { point, logLikelihood: -value * split.length, converged } : undefined;
});
