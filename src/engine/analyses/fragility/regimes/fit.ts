import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { InputError } from "../../../errors";
import { numericalHessian } from "../../../numerics/optimiser";
import { indices, sum } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { climb, type Summit } from "./climb";
import { hamiltonFilter, openPass, smooth, type SwitchingData, type SwitchingModel } from "./filter";
import { fromPoint, type Problem } from "./likelihood";
import { meanSize, rescaledProblem } from "./problem";
import { startingSplits } from "./starts";

export interface SwitchingFit {
  /** The regime with the smaller variance comes first. */
  model: SwitchingModel;
  /** The maximum and the inverse Hessian there, as the search saw them: in `toPoint`'s terms, on the rescaled data. */
  summit: { point: number[]; inverseHessian: number[][] };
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
/** A probability this near 0 or 1 is on its bound, where the curvature says nothing of its error. */
const ON_BOUND = 1e-4;
const SAME_SUMMIT = 1e-4;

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
  const pass = hamiltonFilter(openPass(problem), model);
  smooth(pass, model);
  const probabilities = pass.probabilities.map((column) => column.slice());
  const collapsed = model.regimes[0].sigma < 1.05 * problem.leastSigma || sum(probabilities[0]) < FEWEST_ROWS_IN_REGIME;
  return { ...summit, point, model, probabilities, collapsed };
}

/** How fast each of the model's parameters moves with the search's. NaN for a probability on its bound. */
function ratesOf(model: SwitchingModel, { leastSigma }: Problem): number[] {
  return [
    ...model.regimes.flatMap(({ coefficients, sigma, leave }) => [
      ...coefficients.map(() => 1),
      sigma - leastSigma,
      Math.min(leave, 1 - leave) < ON_BOUND ? NaN : leave * (1 - leave),
    ]),
    ...model.fixed.map(() => 1),
  ];
}

/** Over the parameters that have a rate; NaN for the others, and throughout if the likelihood is flat. */
function inverseHessianAt(point: number[], rates: number[], problem: Problem): number[][] {
  const free = indices(point.length).filter((index) => !Number.isNaN(rates[index]));
  const whole = (part: number[]): number[] => point.map((held, index) => part[free.indexOf(index)] ?? held);
  const pass = openPass(problem);
  const hessian = numericalHessian(
    (part) => -hamiltonFilter(pass, fromPoint(whole(part), problem)).logLikelihood,
    free.map((index) => point[index]),
    3e-4,
  );
  const factor = new CholeskyDecomposition(hessian);
  const inverse = factor.isPositiveDefinite() ? factor.solve(Matrix.eye(free.length)).to2DArray() : [];
  return point.map((_, row) => point.map((_, column) => inverse[free.indexOf(row)]?.[free.indexOf(column)] ?? NaN));
}

/** Maximum likelihood from several starts. */
export async function fitSwitching(
  context: Context,
  data: SwitchingData,
  { starts, seed }: { starts: number; seed: number },
): Promise<SwitchingFit> {
  const { problem, residuals, singleSigma } = rescaledProblem(data);
  const rows = residuals.length;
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
  // The delta method carries the inverse Hessian to sigmas and probabilities, in the data's own units.
  const rates = ratesOf(best.model, problem).map((rate, index) => rate * units[index]);
  const inverseHessian = inverseHessianAt(best.point, rates, problem);
  return {
    model: {
      regimes: best.model.regimes.map(({ coefficients, sigma, leave }) => ({
        coefficients: coefficients.map((coefficient, index) => coefficient * switchingUnits[index]),
        sigma: sigma * unit,
        leave,
      })),
      fixed: best.model.fixed.map((coefficient, index) => coefficient * fixedUnits[index]),
    },
    summit: { point: best.point, inverseHessian },
    covariance: inverseHessian.map((line, row) => line.map((entry, column) => entry * rates[row] * rates[column])),
    probabilities: best.probabilities,
    logLikelihood: best.logLikelihood - rows * Math.log(unit),
    singleRegimeLogLikelihood: -rows * (Math.log(2 * Math.PI * Math.E) / 2 + Math.log(singleSigma * unit)),
    converged: best.converged,
    collapsed: best.collapsed,
    passedOver: candidates.some((other) => merit(other) > merit(best)),
  };
}
