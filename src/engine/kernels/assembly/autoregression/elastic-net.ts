// The elastic net of each equation, from the centred cross-products alone.
// Coordinate descent decides which coefficients are not zero, and a Newton step then solves for those exactly:
// descent alone takes hundreds of sweeps on predictors as alike as banks' volatilities.
import { at, combine, get, rowAt } from "../shared/vectors";
import { activeAt, activeCount, clearFactor, join, leave, refactor, solve, traceOfInverse } from "./active-factor";

const TOLERANCE = 1e-9;
const MOST_ROUNDS = 400;
const DUPLICATE = 0.999999;
/** BIC's path has 15 penalties a decade, down to this share of the largest correlation. */
const PATH_RATIO = 0.8576958985908941;
const PATH_END = 1e-4;
/** The path stops once BIC is above its best by the price of this many coefficients. */
const PATIENCE = 10;
/** With no lasso term nothing is ever zero, so the path starts as if the mix were this. */
const LEAST_MIX = 1e-3;

let correlations: usize = 0;
let stride: usize = 0;
let regressors: i32 = 0;
/** The current equation's coefficients, and its residual's covariance with each predictor. */
let slopes: usize = 0;
let gradient: usize = 0;
let lasso: f64 = 0;
let ridge: f64 = 0;
/** The Newton step, by position in the factor. */
let direction: usize = 0;

function move(index: i32, value: f64): void {
  const before = get(slopes, index);
  if (value === before) return;
  if (before === 0) join(index);
  if (value === 0) leave(index);
  store<f64>(at(slopes, index), value);
  combine(gradient, gradient, before - value, rowAt(correlations, index, stride), regressors);
}

/** The best value of one coefficient, given the others. */
function coordinateOptimum(index: i32): f64 {
  const variance = get(rowAt(correlations, index, stride), index);
  const pull = get(gradient, index) + variance * get(slopes, index);
  return abs(pull) > lasso ? (pull - copysign(lasso, pull)) / (variance + ridge) : 0;
}

function isOptimal(): bool {
  for (let index = 0; index < regressors; index++) {
    if (abs(coordinateOptimum(index) - get(slopes, index)) > TOLERANCE) return false;
  }
  return true;
}

/** Moves towards the optimum for the present signs. Returns false if a coefficient reached zero on the way. */
function newtonStep(): bool {
  const count = activeCount;
  for (let row = 0; row < count; row++) {
    const slope = get(slopes, activeAt(row));
    store<f64>(at(direction, row), get(gradient, activeAt(row)) - ridge * slope - copysign(lasso, slope));
  }
  solve(direction);

  let length: f64 = 1;
  let blocking = -1;
  for (let row = 0; row < count && lasso > 0; row++) {
    const reach = -get(slopes, activeAt(row)) / get(direction, row);
    if (reach > 0 && reach < length) {
      length = reach;
      blocking = row;
    }
  }
  // Backwards, because a coefficient that leaves moves the later ones up.
  for (let row = count - 1; row >= 0; row--) {
    const index = activeAt(row);
    move(index, row === blocking ? 0 : get(slopes, index) + length * get(direction, row));
  }
  return blocking < 0;
}

function minimise(penalty: f64, mix: f64): void {
  lasso = penalty * mix;
  ridge = penalty * (1 - mix);
  refactor(ridge);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    while (!newtonStep());
    if (isOptimal()) return;
    for (let index = 0; index < regressors; index++) move(index, coordinateOptimum(index));
  }
}

/** The trace of the hat matrix (Zou and Hastie). */
function degreesOfFreedom(): f64 {
  return ridge === 0 ? activeCount : activeCount - ridge * traceOfInverse();
}

/** Leaves the path's best fit in `slopes` and `gradient`, and returns its penalty. */
function followPath(response: usize, largest: f64, mix: f64, rows: i32, kept: usize): f64 {
  const price = Math.log(rows);
  const bytes = usize(regressors) << 3;
  let best = Infinity;
  let chosen: f64 = 0;
  for (let penalty = largest / max(mix, LEAST_MIX); penalty >= PATH_END * largest; penalty *= PATH_RATIO) {
    minimise(penalty, mix);
    const degrees = degreesOfFreedom();
    // As the fit nears interpolation BIC falls without limit, and means nothing.
    if (2 * degrees > rows && best < Infinity) break;
    let unexplained: f64 = 1;
    for (let row = 0; row < activeCount; row++) {
      const index = activeAt(row);
      unexplained -= get(slopes, index) * (get(response, index) + get(gradient, index));
    }
    const criterion = rows * Math.log(max(unexplained, 1e-300)) + price * degrees;
    if (criterion > best + PATIENCE * price) break;
    if (criterion >= best) continue;
    best = criterion;
    chosen = penalty;
    memory.copy(kept, slopes, bytes);
    memory.copy(kept + stride, gradient, bytes);
  }
  memory.copy(slopes, kept, bytes);
  memory.copy(gradient, kept + stride, bytes);
  return chosen;
}

/** Fills in the whole correlation matrix. A variable that does not move gets a scale, and correlations, of zero. */
function standardise(work: usize, floors: usize, scales: usize, size: i32): void {
  for (let row = 0; row < size; row++) {
    const squares = get(rowAt(work, row, stride), row);
    store<f64>(at(scales, row), squares > get(floors, row) ? 1 / sqrt(squares) : 0);
  }
  for (let row = 0; row < size; row++) {
    for (let column = row; column < size; column++) {
      const value = get(rowAt(work, row, stride), column) * get(scales, row) * get(scales, column);
      store<f64>(at(rowAt(correlations, row, stride), column), value);
      store<f64>(at(rowAt(correlations, column, stride), row), value);
    }
  }
}

/** Writes the slopes and the residual cross-products in the data's units. */
function restoreUnits(work: usize, scales: usize, fits: usize, count: i32): void {
  for (let equation = 0; equation < count; equation++) {
    const own = rowAt(fits, 2 * equation, stride);
    const column = regressors + equation;
    const spread = 1 / get(scales, column);
    for (let index = 0; index < regressors; index++) {
      store<f64>(at(rowAt(work, index, stride), column), get(own, index) * get(scales, index) * spread);
    }
    // With this equation's y, b and residual e, and another's z, c and f: cov(e, f) = cov(y, z) − c′cov(x, y) − b′cov(x, f).
    const response = rowAt(correlations, column, stride);
    for (let other = 0; other <= equation; other++) {
      const theirs = rowAt(fits, 2 * other, stride);
      let covariance = get(response, regressors + other);
      for (let index = 0; index < regressors; index++) {
        covariance -= get(theirs, index) * get(response, index) + get(own, index) * get(theirs + stride, index);
      }
      const products = (covariance * spread) / get(scales, regressors + other);
      store<f64>(at(rowAt(work, column, stride), regressors + other), products);
      store<f64>(at(rowAt(work, regressors + other, stride), column), products);
    }
  }
}

/**
 * After `centre`, leaves `work` as `regress` does. A negative entry of `penalties` is replaced by BIC's choice.
 * `scratch` has size + 2·count + 4 rows of `rowStride`, and `room` 2·regressors + 3.
 * Returns the first response that is constant, a duplicate or fitted exactly, or -1.
 */
// prettier-ignore
export function elasticNet(
  work: usize, floors: usize, rowStride: usize, predictors: i32, count: i32, rows: i32,
  mix: f64, penalties: usize, scratch: usize, room: usize,
): i32 {
  const size = predictors + count;
  stride = rowStride;
  regressors = predictors;
  correlations = scratch;
  const fits = rowAt(scratch, size, stride);
  const kept = rowAt(fits, 2 * count, stride);
  const scales = rowAt(kept, 2, stride);
  direction = scales + stride;
  standardise(work, floors, scales, size);

  for (let equation = 0; equation < count; equation++) {
    const response = rowAt(correlations, regressors + equation, stride);
    if (get(scales, regressors + equation) === 0) return equation;
    for (let earlier = 0; earlier < equation; earlier++) {
      if (abs(get(response, regressors + earlier)) > DUPLICATE) return equation;
    }
    slopes = rowAt(fits, 2 * equation, stride);
    gradient = slopes + stride;
    clearFactor(correlations, stride, regressors, room);
    memory.fill(slopes, 0, stride);
    memory.copy(gradient, response, stride);
    let largest: f64 = 1e-12;
    for (let index = 0; index < regressors; index++) largest = max(largest, abs(get(response, index)));
    const penalty = get(penalties, equation);
    if (penalty < 0) {
      store<f64>(at(penalties, equation), followPath(response, largest, mix, rows, kept));
      continue;
    }
    // Larger penalties first: each fit starts the next with nearly the right coefficients at zero.
    for (let threshold = largest / 2; penalty * mix > 0 && threshold > penalty * mix; threshold /= 2) {
      minimise(threshold / mix, mix);
    }
    minimise(penalty, mix);
  }

  restoreUnits(work, scales, fits, count);
  for (let row = regressors; row < size; row++) {
    if (!(get(rowAt(work, row, stride), row) > get(floors, row))) return row - regressors;
  }
  return -1;
}
