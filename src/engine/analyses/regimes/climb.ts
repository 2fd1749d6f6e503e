import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { minimise } from "../../numerics/optimiser";
import { dot, sum } from "../../numerics/statistics";
import { defineTask } from "../task";
import { hamiltonFilter, residualsOf, smooth, type Smoothed, type SwitchingModel } from "./filter";
import { fromPoint, scoreOf, toPoint, type Problem } from "./likelihood";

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

function weighted(values: Float64Array, weights: Float64Array, multiple = 1): Float64Array {
  const products = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) products[row] = multiple * weights[row] * values[row];
  return products;
}

/** Least squares with each row entered once for each regime, weighted by its probability over its variance. */
function weightedCoefficients(problem: Problem, probabilities: Float64Array[], sigmas: number[]): number[] | undefined {
  const { response, switching, fixed } = problem;
  const size = 2 * switching.length + fixed.length;
  const columns = [...switching, ...fixed];
  const [normal, target] = [Matrix.zeros(size, size), Matrix.zeros(size, 1)];
  probabilities.forEach((weights, regime) => {
    const places = columns.map((_, index) => index + switching.length * (index < switching.length ? regime : 1));
    columns.forEach((column, index) => {
      const scaled = weighted(column, weights, sigmas[regime] ** -2);
      const place = places[index];
      target.set(place, 0, target.get(place, 0) + dot(scaled, response));
      for (let other = 0; other <= index; other++) {
        const entry = normal.get(place, places[other]) + dot(scaled, columns[other]);
        normal.set(place, places[other], entry).set(places[other], place, entry);
      }
    });
  });
  const factor = new CholeskyDecomposition(normal);
  return factor.isPositiveDefinite() ? factor.solve(target).getColumn(0) : undefined;
}

/** EM's maximising step. Undefined if a regime holds too few rows to fix its coefficients. */
function bestModelGiven(
  problem: Problem,
  { probabilities, moves }: Smoothed,
  sigmas: number[],
): SwitchingModel | undefined {
  const coefficients = weightedCoefficients(problem, probabilities, sigmas);
  if (!coefficients) return undefined;
  const { length } = problem.switching;
  const regimes = moves.map((from, regime) => ({
    coefficients: coefficients.slice(regime * length, (regime + 1) * length),
    sigma: sigmas[regime],
    leave: Math.max(MARGIN, Math.min(1 - MARGIN, from[1 - regime] / sum(from) || 0.5)),
  }));
  const model = { regimes, fixed: coefficients.slice(2 * length) };
  residualsOf(problem, model).forEach((residuals, regime) => {
    const weights = probabilities[regime];
    const sigma = Math.sqrt(dot(weighted(residuals, weights), residuals) / sum(weights));
    regimes[regime].sigma = Math.max(sigma, 1.1 * problem.leastSigma);
  });
  return model;
}

/** A split of the rows, softened so that no row is tied to its first regime. */
function asSmoothed(split: Uint8Array): Smoothed {
  const moves = [0, 1].map(() => [1, 1]);
  for (let row = 1; row < split.length; row++) moves[split[row - 1]][split[row]]++;
  const probabilities = [0, 1].map((regime) =>
    new Float64Array(split).map((guess) => (guess === regime ? 0.99 : 0.01)),
  );
  return { probabilities, moves };
}

function byEm(problem: Problem, split: Uint8Array): SwitchingModel | undefined {
  let model = bestModelGiven(problem, asSmoothed(split), [1, 1]);
  for (let step = 0, before = -Infinity; model && step < MOST_EM_STEPS; step++) {
    const pass = hamiltonFilter(problem, model);
    if (!(pass.logLikelihood - before > SMALL_GAIN)) break;
    before = pass.logLikelihood;
    const sigmas = model.regimes.map(({ sigma }) => sigma);
    model = bestModelGiven(problem, smooth(pass, model), sigmas) ?? model;
  }
  return model;
}

/** From a guess at each row's regime to a local maximum of the likelihood. */
export const climb = defineTask("regimes/climb", (problem: Problem, split: Uint8Array): Summit | undefined => {
  const start = byEm(problem, split);
  if (!start) return undefined;
  const rows = problem.response.length;
  let [model, pass] = [start, hamiltonFilter(problem, start)];
  const objective = (point: number[]): number => {
    model = fromPoint(point, problem);
    pass = hamiltonFilter(problem, model);
    return -pass.logLikelihood / rows;
  };
  // The minimiser asks for slopes only where it has just evaluated, so the filter's pass is reused.
  const gradient = (): number[] => scoreOf(problem, model, pass).map((slope) => -slope / rows);
  const { point, value, converged } = minimise(objective, toPoint(start, problem), { gradient, maxIterations: 300 });
  return Number.isFinite(value) ? { point, logLikelihood: -value * rows, converged } : undefined;
});
