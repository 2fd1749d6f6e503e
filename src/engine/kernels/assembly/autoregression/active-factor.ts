// The Cholesky factor U of the elastic net's normal equations, over the predictors whose coefficients are not zero.
// A predictor joins or leaves in n² operations, where factoring anew takes n³.
import { factor } from "../shared/cholesky";
import { multiply, SUBTRACT } from "../shared/multiply";
import { at, combine, dot, get, rowAt, scale } from "../shared/vectors";

/** Keeps the factor defined when the lasso's predictors are collinear. */
const DAMPING = 1e-11;
const COLUMNS_AT_ONCE = 16;

export let activeCount: i32 = 0;
let correlations: usize = 0;
let stride: usize = 0;
let ridge: f64 = 0;
let upper: usize = 0;
let inverse: usize = 0;
let members: usize = 0;
let column: usize = 0;
let zeros: usize = 0;

/** The predictor at a position of the factor. */
export function activeAt(position: i32): i32 {
  return load<i32>(at(members, position));
}

/** Starts with no predictor. `room` has 2·regressors + 3 zeroed rows of `rowStride`, as `matrix` is laid out. */
export function clearFactor(matrix: usize, rowStride: usize, regressors: i32, room: usize): void {
  correlations = matrix;
  stride = rowStride;
  upper = room;
  inverse = rowAt(upper, regressors, stride);
  members = rowAt(inverse, regressors, stride);
  column = members + stride;
  zeros = column + stride;
  activeCount = 0;
}

/** Factors the present predictors with another ridge term. */
export function refactor(ridgeTerm: f64): void {
  ridge = ridgeTerm;
  const count = activeCount;
  for (let row = 0; row < count; row++) {
    const line = rowAt(upper, row, stride);
    const source = rowAt(correlations, activeAt(row), stride);
    for (let other = row & ~3; other < count; other++) store<f64>(at(line, other), get(source, activeAt(other)));
    for (let spare = 0; spare < 4; spare++) store<f64>(at(line, count + spare), 0);
    store<f64>(at(line, row), get(line, row) + ridge + DAMPING);
  }
  const failed = factor(upper, stride, count, count, zeros);
  if (failed < 0) return;
  for (activeCount = failed; activeCount < count;) join(activeAt(activeCount));
}

/** Solves U′x = vector in place. */
function forwardSubstitute(vector: usize): void {
  for (let row = 0; row < activeCount; row++) {
    const line = at(rowAt(upper, row, stride), row);
    const place = at(vector, row);
    const value = load<f64>(place) / load<f64>(line);
    store<f64>(place, value);
    combine(place + 8, place + 8, -value, line + 8, activeCount - row - 1);
  }
}

/** Solves U′U·x = vector in place. */
export function solve(vector: usize): void {
  forwardSubstitute(vector);
  for (let row = activeCount - 1; row >= 0; row--) {
    const line = at(rowAt(upper, row, stride), row);
    const place = at(vector, row);
    store<f64>(place, (load<f64>(place) - dot(line + 8, place + 8, activeCount - row - 1)) / load<f64>(line));
  }
}

export function join(predictor: i32): void {
  const count = activeCount;
  const source = rowAt(correlations, predictor, stride);
  for (let row = 0; row < count; row++) store<f64>(at(column, row), get(source, activeAt(row)));
  forwardSubstitute(column);
  const pivot = get(source, predictor) + ridge + DAMPING - dot(column, column, count);
  store<f64>(at(column, count), sqrt(max(pivot, DAMPING)));
  for (let row = 0; row <= count; row++) store<f64>(at(rowAt(upper, row, stride), count), get(column, row));
  store<i32>(at(members, activeCount++), predictor);
}

/** Drops the predictor's column, then rotates pairs of rows until U is triangular again (Givens). */
export function leave(predictor: i32): void {
  let position = 0;
  while (activeAt(position) !== predictor) position++;
  const count = --activeCount;
  memory.copy(at(members, position), at(members, position + 1), usize(count - position) << 3);
  for (let row = 0; row <= count; row++) {
    const first = max(position, row - 1);
    const place = at(rowAt(upper, row, stride), first);
    memory.copy(place, place + 8, usize(count - first) << 3);
  }
  for (let row = position; row < count; row++) {
    let place = at(rowAt(upper, row, stride), row);
    const above = load<f64>(place);
    const below = load<f64>(place + stride);
    const length = sqrt(above * above + below * below);
    const cosine = f64x2.splat(above / length);
    const sine = f64x2.splat(below / length);
    for (const end = at(place, count - row); place < end; place += 16) {
      const first = v128.load(place);
      const second = v128.load(place + stride);
      v128.store(place, f64x2.add(f64x2.mul(cosine, first), f64x2.mul(sine, second)));
      v128.store(place + stride, f64x2.sub(f64x2.mul(cosine, second), f64x2.mul(sine, first)));
    }
  }
}

/** The trace of (U′U)⁻¹: the sum of squares of U′⁻¹, which is lower triangular and found four rows at a time. */
// prettier-ignore
export function traceOfInverse(): f64 {
  let trace: f64 = 0;
  for (let first = 0; first < activeCount; first += 4) {
    const height = min(4, activeCount - first);
    const block = rowAt(inverse, first, stride);
    const width = (first + COLUMNS_AT_ONCE) & -COLUMNS_AT_ONCE;
    for (let row = 0; row < height; row++) {
      memory.fill(rowAt(block, row, stride), 0, min(stride, usize(width) << 3));
      store<f64>(at(rowAt(block, row, stride), first + row), 1);
    }
    for (let left = 0; left < first; left += COLUMNS_AT_ONCE) {
      const weights = at(rowAt(upper, left, stride), first);
      const solved = at(rowAt(inverse, left, stride), left);
      multiply(at(block, left), stride, weights, 8, stride, solved, stride, height, min(COLUMNS_AT_ONCE, first - left), first - left, SUBTRACT);
    }
    for (let row = first; row < first + height; row++) {
      const line = rowAt(inverse, row, stride);
      for (let earlier = first; earlier < row; earlier++) {
        combine(line, line, -get(rowAt(upper, earlier, stride), row), rowAt(inverse, earlier, stride), row);
      }
      scale(line, 1 / get(rowAt(upper, row, stride), row), row + 1);
      trace += dot(line, line, row + 1);
    }
  }
  return trace;
}
