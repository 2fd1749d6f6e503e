import { dot } from "./statistics";

/** May return NaN or Infinity outside its domain: the search then steps back. */
export type Objective = (point: number[]) => number;

export interface MinimiserOptions {
  /** By default, central differences. It is asked for only at the point at which the objective was last evaluated. */
  gradient?: (point: number[]) => number[];
  /** On each slope, times max(1, |parameter|), over max(1, |value|). Default 1e-7. */
  tolerance?: number;
  /** Default 500. */
  maxIterations?: number;
}

export interface Minimum {
  point: number[];
  value: number;
  /** Whether the slope vanished. If not, `point` is merely the best one seen. */
  converged: boolean;
  iterations: number;
}

interface Probe {
  point: number[];
  value: number;
  slopes: number[];
}

const SUFFICIENT_FALL = 1e-4;
const SUFFICIENT_FLATTENING = 0.9;
/** Where rounding hides any further fall, a slope within this multiple of the tolerance still counts as none. */
const STALLED_ALLOWANCE = 100;

function shifted(point: number[], index: number, step: number): number[] {
  return point.with(index, point[index] + step);
}

/** Central differences, or one-sided ones at the edge of the domain. */
export function numericalGradient(objective: Objective, point: number[]): number[] {
  return point.map((coordinate, index) => {
    const step = 6e-6 * Math.max(1, Math.abs(coordinate));
    const above = objective(shifted(point, index, step));
    const below = objective(shifted(point, index, -step));
    if (Number.isFinite(above - below)) return (above - below) / (2 * step);
    return (Number.isFinite(above) ? above - objective(point) : objective(point) - below) / step;
  });
}

/** Central second differences, with steps of `relativeStep` × max(1, |parameter|). */
export function numericalHessian(objective: Objective, point: number[], relativeStep = 1e-4): number[][] {
  const steps = point.map((coordinate) => relativeStep * Math.max(1, Math.abs(coordinate)));
  const centre = objective(point);
  const hessian = point.map(() => point.map(() => 0));
  for (let i = 0; i < point.length; i++) {
    const above = shifted(point, i, steps[i]);
    const below = shifted(point, i, -steps[i]);
    hessian[i][i] = (objective(above) - 2 * centre + objective(below)) / steps[i] ** 2;
    for (let j = 0; j < i; j++) {
      const rise = (from: number[]): number =>
        objective(shifted(from, j, steps[j])) - objective(shifted(from, j, -steps[j]));
      hessian[i][j] = hessian[j][i] = (rise(above) - rise(below)) / (4 * steps[i] * steps[j]);
    }
  }
  return hessian;
}

/** Doubles and bisects to a step that meets Wolfe's conditions, or else the longest that lowered the value. */
function searchLine(
  objective: Objective,
  gradient: (point: number[]) => number[],
  from: Probe,
  direction: number[],
): Probe | undefined {
  const slope = dot(from.slopes, direction);
  if (!(slope < 0)) return undefined;
  let best: Probe | undefined;
  let tooShort = 0;
  let tooLong = Infinity;
  for (let attempt = 0, step = 1; attempt < 50; attempt++) {
    const point = from.point.map((coordinate, index) => coordinate + step * direction[index]);
    const value = objective(point);
    const hasFallen = Number.isFinite(value) && value - from.value < SUFFICIENT_FALL * step * slope;
    const slopes = hasFallen ? gradient(point) : undefined;
    if (slopes?.every(Number.isFinite)) {
      best = { point, value, slopes };
      if (dot(slopes, direction) >= SUFFICIENT_FLATTENING * slope) break;
      tooShort = step;
    } else {
      tooLong = step;
    }
    step = tooLong === Infinity ? 2 * step : (tooShort + tooLong) / 2;
  }
  return best;
}

/** The BFGS update of the inverse Hessian, which starts as a multiple of the identity fitted to the first step. */
function updatedInverse(inverse: number[][] | undefined, from: Probe, to: Probe): number[][] | undefined {
  const step = to.point.map((coordinate, index) => coordinate - from.point[index]);
  const change = to.slopes.map((slope, index) => slope - from.slopes[index]);
  const curvature = dot(step, change);
  if (!(curvature > 0)) return inverse;
  const before = inverse ?? step.map((_, i) => step.map((_, j) => (i === j ? curvature / dot(change, change) : 0)));
  const image = before.map((row) => dot(row, change));
  const stretch = 1 + dot(change, image) / curvature;
  return before.map((row, i) =>
    row.map((entry, j) => entry + (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature),
  );
}

function relativeSlope({ point, value, slopes }: Probe): number {
  const scaled = slopes.map((slope, index) => Math.abs(slope) * Math.max(1, Math.abs(point[index])));
  return Math.max(0, ...scaled) / Math.max(1, Math.abs(value));
}

/** A local minimum by BFGS. Parameters should be of order one, with any bounds removed by a change of variable. */
export function minimise(objective: Objective, start: number[], options: MinimiserOptions = {}): Minimum {
  const { tolerance = 1e-7, maxIterations = 500 } = options;
  const gradient = options.gradient ?? ((point: number[]): number[] => numericalGradient(objective, point));
  const value = objective(start);
  if (!Number.isFinite(value)) return { point: start, value, converged: false, iterations: 0 };
  let current: Probe = { point: start, value, slopes: gradient(start) };
  let inverse: number[][] | undefined;
  let allowance = 1;
  let iterations = 0;
  for (; iterations < maxIterations && relativeSlope(current) > tolerance; iterations++) {
    const { slopes } = current;
    const length = Math.hypot(...slopes);
    const direction = inverse?.map((row) => -dot(row, slopes)) ?? slopes.map((slope) => -slope / Math.max(1, length));
    const next = searchLine(objective, gradient, current, direction);
    if (next) {
      inverse = updatedInverse(inverse, current, next);
      current = next;
    } else if (inverse) {
      inverse = undefined;
    } else {
      allowance = STALLED_ALLOWANCE;
      break;
    }
  }
  const converged = relativeSlope(current) <= allowance * tolerance;
  return { point: current.point, value: current.value, converged, iterations };
}
