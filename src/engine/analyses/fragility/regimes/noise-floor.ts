import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { minimise } from "../../../numerics/optimiser";
import { createRandom } from "../../../numerics/random";
import { dot, indices, sum } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { rotated } from "../../../inference/resampling";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { lossOf } from "./climb";
import { emptyPass, type SwitchingData } from "./filter";
import type { SwitchingFit } from "./fit";
import { fromPoint, type Problem } from "./likelihood";
import { meanSize, rescaledProblem } from "./problem";

export interface EffectFloor extends NoiseFloor {
  /** The share of the draws, counting the data as one, whose effect is at least as far from zero. */
  p: number;
}

/** The effects that a measure with the same persistence, but no tie to the volatility, would seem to have. */
export interface EffectFloors extends Record<"calm" | "stress" | "difference", EffectFloor> {
  /** How many gave a fit. */
  draws: number;
}

interface Placebo {
  problem: Problem;
  /** The real fit, from which every draw starts. */
  start: number[];
  /** Directions in which the real fit's loss is a round bowl. A search along them needs only a few steps. */
  axes: number[][];
  seed: number;
}

const ROWS_PER_CHUNK = 50_000;
/** A draw needs only two or three digits. */
const TOLERANCE = 2e-4;

/** A square root of the loss's inverse Hessian, or the parameters' own axes if there is none. */
function axesOf(inverseHessian: number[][], rows: number): number[][] {
  const inverse = new Matrix(inverseHessian);
  if (inverseHessian.flat().some(Number.isNaN)) return Matrix.eye(inverse.rows).to2DArray();
  const { lowerTriangularMatrix } = new CholeskyDecomposition(Matrix.add(inverse, inverse.transpose()).mul(rows / 2));
  return lowerTriangularMatrix.transpose().to2DArray();
}

/** Each draw gives the slopes in calm and in stress, or nothing if its search does not converge. */
const drawSlopes = defineTask("regimes/placebo", ({ problem, start, axes, seed }: Placebo, { first, end }: Chunk) => {
  const [constant, measure] = problem.switching;
  const pass = emptyPass(measure.length);
  const pointAt = (steps: number[]): number[] =>
    start.map((value, index) => value + sum(axes.map((axis, at) => steps[at] * axis[index])));
  return indices(end - first).flatMap((draw) => {
    const switching = [constant, rotated(measure, createRandom(seed, first + draw), measure.length)];
    const loss = lossOf({ ...problem, switching }, pass);
    const gradient = (steps: number[]): number[] => {
      const slopes = loss.gradient(pointAt(steps));
      return axes.map((axis) => dot(axis, slopes));
    };
    const origin = axes.map(() => 0);
    const found = minimise((steps) => loss.objective(pointAt(steps)), origin, { gradient, tolerance: TOLERANCE });
    if (!found.converged) return [];
    const regimes = fromPoint(pointAt(found.point), problem).regimes.sort((a, b) => a.sigma - b.sigma);
    return [regimes.map(({ coefficients }) => coefficients[1])];
  });
});

/**
 * Refits the model with the measure rotated in time. Volatility and connectedness both move in long swings, which
 * line up by accident far more often than standard errors that assume the model to be right allow.
 */
export async function effectFloors(
  context: Context,
  data: SwitchingData,
  { model, summit }: SwitchingFit,
  { placebo, seed }: { placebo: number; seed: number },
): Promise<EffectFloors> {
  const { problem } = rescaledProblem(data);
  const rows = data.response.length;
  const shared = { problem, start: summit.point, axes: axesOf(summit.inverseHessian, rows), seed };
  const drawn = (await context.map(drawSlopes, shared, chunksOf(placebo, ROWS_PER_CHUNK / rows))).flat();
  const unit = meanSize(data.response) / meanSize(data.switching[1]);
  const floorOf = (effectOf: (slopes: number[]) => number): EffectFloor => {
    const real = effectOf(model.regimes.map(({ coefficients }) => coefficients[1]));
    const effects = drawn.map((slopes) => unit * effectOf(slopes));
    const beyond = effects.filter((effect) => Math.abs(effect) >= Math.abs(real)).length;
    return { ...summariseFloor(effects), p: (1 + beyond) / (1 + effects.length) };
  };
  return {
    calm: floorOf(([calm]) => calm),
    stress: floorOf(([, stress]) => stress),
    difference: floorOf(([calm, stress]) => stress - calm),
    draws: drawn.length,
  };
}
