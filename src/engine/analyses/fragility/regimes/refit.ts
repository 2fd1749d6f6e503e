import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { minimise } from "../../../numerics/optimiser";
import { dot, sum } from "../../../numerics/statistics";
import { lossOf } from "./climb";
import { openPass, type SwitchingData } from "./filter";
import type { SwitchingFit } from "./fit";
import { fromPoint, type Problem } from "./likelihood";
import { meanSize } from "./problem";

/** The real fit, from which the search on a placebo or a twin starts. */
export interface Origin {
  start: number[];
  /** Directions in which the real fit's loss is a round bowl. A search along them needs only a few steps. */
  axes: number[][];
}

/** Of the slopes in calm and in stress. */
export const EFFECTS = {
  calm: ([calm]: number[]): number => calm,
  stress: ([, stress]: number[]): number => stress,
  difference: ([calm, stress]: number[]): number => stress - calm,
};
export type Effect = keyof typeof EFFECTS;

/** A draw needs only two or three digits. */
const TOLERANCE = 2e-4;

/** A square root of the loss's inverse Hessian, or the parameters' own axes if there is none. */
function axesOf(inverseHessian: number[][], rows: number): number[][] {
  const inverse = new Matrix(inverseHessian);
  if (inverseHessian.flat().some(Number.isNaN)) return Matrix.eye(inverse.rows).to2DArray();
  const { lowerTriangularMatrix } = new CholeskyDecomposition(Matrix.add(inverse, inverse.transpose()).mul(rows / 2));
  return lowerTriangularMatrix.transpose().to2DArray();
}

export function originOf({ summit, probabilities }: SwitchingFit): Origin {
  return { start: summit.point, axes: axesOf(summit.inverseHessian, probabilities[0].length) };
}

export function slopesOf({ regimes }: SwitchingFit["model"]): number[] {
  return regimes.toSorted((a, b) => a.sigma - b.sigma).map(({ coefficients }) => coefficients[1]);
}

/** What turns a slope of the rescaled problem into one in the data's units. */
export function slopeUnit({ response, switching }: SwitchingData): number {
  return meanSize(response) / meanSize(switching[1]);
}

/** The slopes in calm and in stress, or nothing if the search does not converge. */
export function refitSlopes(problem: Problem, { start, axes }: Origin): number[] | undefined {
  const pointAt = (steps: number[]): number[] =>
    start.map((value, index) => value + sum(axes.map((axis, at) => steps[at] * axis[index])));
  const loss = lossOf(problem, openPass(problem));
  const gradient = (steps: number[]): number[] => {
    const slopes = loss.gradient(pointAt(steps));
    return axes.map((axis) => dot(axis, slopes));
  };
  const atStart = axes.map(() => 0);
  const found = minimise((steps) => loss.objective(pointAt(steps)), atStart, { gradient, tolerance: TOLERANCE });
  return found.converged ? slopesOf(fromPoint(pointAt(found.point), problem)) : undefined;
}
