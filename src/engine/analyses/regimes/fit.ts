import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { InputError } from "../../errors";
import { leastSquares } from "../../numerics/least-squares";
import { numericalHessian } from "../../numerics/optimiser";
import { dot, indices, mean, quantile, sum } from "../../numerics/statistics";
import type { Context } from "../analysis";
import { climb, type Summit } from "./climb";
import { emptyPass, hamiltonFilter, smooth, type SwitchingData, type SwitchingModel } from "./filter";
import { fromPoint, type Problem } from "./likelihood";
import { startingSplits } from "./starts";

export interface SwitchingFit {
  /** The regime with the smaller variance comes first. */
  model: SwitchingModel;
  /** Covariances of the estimates, in the order of `toPoint` but in the model's own units. NaN where unknown. */
  covariance: number[][];
  /** Smoothed, `[regime][row]`. */
  probabilities: Float64Array[];
  logLikelihood: number;
  singleRegimeLogLikelihood: number;
  converged: boolean;
  /** Every start shrank a variance onto a few points, so this fit is held up by the floor under sigma. */
  collapsed: boolean;
  /** A higher maximum was set aside because it had collapsed. */
  passedOver: boolean;
}

export const FEWEST_ROWS_IN_REGIME = 10;
/** Of the single regression's median absolute residual, which no outlier can inflate. */
const LEAST_SIGMA_SHARE = 0.05;
/** A probability this near 0 or 1 is on its bound, where the curvature says nothing of its error. */
const ON_BOUND = 1e-4;
const SAME_SUMMIT = 1e-4;

function meanSize(values: Float64Array): number {
  return mean(values.map(Math.abs)) || 1;
}

function orderedByVariance(point: number[], problem: Problem): number[] {
  const [first, second] = fromPoint(point, problem).regimes;
  const size = problem.switching.length + 2;
  if (first.sigma <= second.sigma) return point;
  return [...point.slice(size, 2 * size), ...point.slice(0, size), ...point.slice(2 * size)];
}

type Candidate = Summit & Pick<SwitchingFit, "model" | "probabilities" | "collapsed">;

function examine(summit: Summit, problem: Problem): Candidate {
  const point = orderedByVariance(summit.point, problem);
  const model = fromPoint(point, problem);
  const pass = hamiltonFilter(problem, model);
  smooth(pass, model);
  const { probabilities } = pass;
  const collapsed = model.regimes[0].sigma < 1.05 * problem.leastSigma || sum(probabilities[0]) < FEWEST_ROWS_IN_REGIME;
  return { ...summit, point, model, probabilities, collapsed };
}

/** The inverse Hessian, carried to sigmas and probabilities by the delta method. */
function covarianceAt({ point, model }: Candidate, problem: Problem): number[][] {
  const slopes = [
    ...model.regimes.flatMap(({ coefficients, sigma, leave }) => [
      ...coefficients.map(() => 1),
      sigma - problem.leastSigma,
      Math.min(leave, 1 - leave) < ON_BOUND ? NaN : leave * (1 - leave),
    ]),
    ...model.fixed.map(() => 1),
  ];
  const free = indices(point.length).filter((index) => !Number.isNaN(slopes[index]));
  const whole = (part: number[]): number[] => point.map((held, index) => part[free.indexOf(index)] ?? held);
  const pass = emptyPass(problem.response.length);
  const hessian = numericalHessian(
    (part) => -hamiltonFilter(problem, fromPoint(whole(part), problem), pass).logLikelihood,
    free.map((index) => point[index]),
    3e-4,
  );
  const factor = new CholeskyDecomposition(hessian);
  const inverse = factor.isPositiveDefinite() ? factor.solve(Matrix.eye(free.length)).to2DArray() : [];
  return slopes.map((rowSlope, row) =>
    slopes.map((slope, column) => rowSlope * slope * (inverse[free.indexOf(row)]?.[free.indexOf(column)] ?? NaN)),
  );
}

/** Maximum likelihood from several starts. It works on data rescaled to size one, so their units do not matter. */
export async function fitSwitching(
  context: Context,
  data: SwitchingData,
  { starts, seed }: { starts: number; seed: number },
): Promise<SwitchingFit> {
  const rescaled = (values: Float64Array): Float64Array => {
    const size = meanSize(values);
    return values.map((value) => value / size);
  };
  const [response, switching, fixed] = [
    rescaled(data.response),
    data.switching.map(rescaled),
    data.fixed.map(rescaled),
  ];
  const rows = response.length;
  const residuals = leastSquares([...switching, ...fixed], response)?.residuals;
  const singleSigma = residuals ? Math.sqrt(dot(residuals, residuals) / rows) : 0;
  if (!residuals || singleSigma < 1e-9) {
    throw new InputError(
      "The volatility is constant or collinear with its regressors, so it has no regimes. Choose another bank index (--bank-index).",
    );
  }
  const typical = Math.max(quantile(residuals.map(Math.abs), 0.5), 1e-3 * singleSigma);
  const problem = { response, switching, fixed, leastSigma: LEAST_SIGMA_SHARE * typical };

  const summits = await context.map(climb, problem, startingSplits(residuals, starts, seed));
  const merit = ({ logLikelihood, converged }: Candidate): number => logLikelihood + (converged ? SAME_SUMMIT : 0);
  const candidates = summits
    .flatMap((summit) => (summit ? [examine(summit, problem)] : []))
    .sort((a, b) => Number(a.collapsed) - Number(b.collapsed) || merit(b) - merit(a));
  const best = candidates.at(0);
  if (!best) throw new InputError("No start led to a fit. Use more starts (--starts) or a longer sample.");

  const unit = meanSize(data.response);
  const [switchingUnits, fixedUnits] = [data.switching, data.fixed].map((columns) =>
    columns.map((column) => unit / meanSize(column)),
  );
  const units = [...switchingUnits, unit, 1, ...switchingUnits, unit, 1, ...fixedUnits];
  return {
    model: {
      regimes: best.model.regimes.map(({ coefficients, sigma, leave }) => ({
        coefficients: coefficients.map((coefficient, index) => coefficient * switchingUnits[index]),
        sigma: sigma * unit,
        leave,
      })),
      fixed: best.model.fixed.map((coefficient, index) => coefficient * fixedUnits[index]),
    },
    covariance: covarianceAt(best, problem).map((line, row) =>
      line.map((entry, column) => entry * units[row] * units[column]),
    ),
    probabilities: best.probabilities,
    logLikelihood: best.logLikelihood - rows * Math.log(unit),
    singleRegimeLogLikelihood: -rows * (Math.log(2 * Math.PI * Math.E) / 2 + Math.log(singleSigma * unit)),
    converged: best.converged,
    collapsed: best.collapsed,
    passedOver: candidates.some((other) => merit(other) > merit(best)),
  };
}
