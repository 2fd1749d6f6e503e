// Least-squares vector autoregression from a sliding cross-product matrix, and its variance decomposition.
// The data are stored date by date, so a regression row [x(t−p) … x(t−1), x(t)] is one stretch of memory.
// Pointers and strides are in bytes; ../var-workspace.ts lays the memory out.
import { backSubstitute, factor } from "./shared/cholesky";
import { ADD, multiply, SET, SUBTRACT } from "./shared/multiply";
import { addProducts, at, combine, dot, rowAt, scale, total } from "./shared/vectors";

export { factor };
export { elasticNet } from "./autoregression/elastic-net";
export { followResponses } from "./autoregression/follow";
export { splitBands } from "./autoregression/bands";
export { invert } from "./autoregression/inverse";
export { addRootTerm, splitRSquared } from "./autoregression/r-squared";

const ROWS_IN_CACHE = 128;
const SINGULAR = 1e-11;
/** A sum of squares that has fallen this far below its peak has lost digits to cancellation. */
const DRIFT = 1e-3;
const GENERALIZED = 0;
const CHOLESKY = 2;

function addCrossProducts(moments: usize, stride: usize, size: i32, data: usize, step: usize, rows: i32): void {
  for (let first = 0; first < size; first += 4) {
    const source = at(data, first);
    const target = at(rowAt(moments, first, stride), first);
    multiply(target, stride, source, 8, step, source, step, min(4, size - first), size - first, rows, ADD);
  }
}

/** `moments` holds the upper triangle of the cross-products in `size` rows, then a row of sums, then one of peaks. */
export function accumulate(moments: usize, stride: usize, size: i32, data: usize, step: usize, rows: i32): void {
  memory.fill(moments, 0, usize(size + 2) * stride);
  for (let done = 0; done < rows; done += ROWS_IN_CACHE) {
    addCrossProducts(moments, stride, size, rowAt(data, done, step), step, min(ROWS_IN_CACHE, rows - done));
  }
  const sums = rowAt(moments, size, stride);
  for (let row = 0; row < rows; row++) combine(sums, sums, 1, rowAt(data, row, step), size);
}

/** As `accumulate`, with each row counted `weights` times. `buffer` has room for `size` rows. */
// prettier-ignore
export function accumulateWeighted(moments: usize, stride: usize, size: i32, data: usize, step: usize, rows: i32, weights: usize, buffer: usize): void {
  memory.fill(moments, 0, usize(size + 2) * stride);
  const sums = rowAt(moments, size, stride);
  const blank = sums + stride;
  let held = 0;
  for (let row = 0; row < rows; row++) {
    const weight = load<f64>(at(weights, row));
    if (weight === 0) continue;
    const source = rowAt(data, row, step);
    combine(sums, sums, weight, source, size);
    combine(rowAt(buffer, held++, stride), blank, sqrt(weight), source, size);
    if (held < min(size, ROWS_IN_CACHE)) continue;
    addCrossProducts(moments, stride, size, buffer, stride, held);
    held = 0;
  }
  addCrossProducts(moments, stride, size, buffer, stride, held);
}

/** Swaps one regression row for another. Returns false if the moments must be accumulated anew. */
export function slide(moments: usize, stride: usize, size: i32, leaving: usize, entering: usize): bool {
  const sums = rowAt(moments, size, stride);
  const end = usize(size) << 3;
  let accurate = true;
  for (let row = 0; row < size; row++) {
    const line = rowAt(moments, row, stride);
    const peak = max(load<f64>(at(sums + stride, row)), load<f64>(at(line, row)));
    const gained = v128.load64_splat(at(entering, row));
    const lost = v128.load64_splat(at(leaving, row));
    for (let offset = usize(row & ~1) << 3; offset < end; offset += 16) {
      const gain = f64x2.mul(gained, v128.load(entering + offset));
      const change = f64x2.sub(gain, f64x2.mul(lost, v128.load(leaving + offset)));
      v128.store(line + offset, f64x2.add(v128.load(line + offset), change));
    }
    store<f64>(at(sums + stride, row), peak);
    if (load<f64>(at(line, row)) < DRIFT * peak) accurate = false;
  }
  combine(sums, sums, 1, entering, size);
  combine(sums, sums, -1, leaving, size);
  return accurate;
}

/** Copies the moments about the mean into `work`, less the first `skipped` variables, with each pivot's floor. */
// prettier-ignore
export function centre(work: usize, floors: usize, moments: usize, stride: usize, size: i32, skipped: i32, rows: i32): void {
  const sums = at(rowAt(moments, size, stride), skipped);
  for (let row = 0; row < size - skipped; row++) {
    const first = row & ~3;
    const source = at(rowAt(moments, row + skipped, stride), skipped);
    const mean = load<f64>(at(sums, row)) / rows;
    combine(at(rowAt(work, row, stride), first), at(source, first), -mean, at(sums, first), size - skipped - first);
    store<f64>(at(floors, row), SINGULAR * load<f64>(at(source, row)));
  }
}

/**
 * Leaves the slopes to the right of the regressors in `work`, and the residual cross-products below the slopes.
 * Returns the first variable that the earlier ones explain exactly, or -1.
 */
export function regress(work: usize, floors: usize, stride: usize, regressors: i32, count: i32): i32 {
  const failed = factor(work, stride, regressors + count, regressors, floors);
  if (failed >= 0) return failed;
  const explained = at(work, regressors);
  const residual = rowAt(explained, regressors, stride);
  for (let first = 0; first < count; first += 4) {
    const source = at(explained, first);
    const target = at(rowAt(residual, first, stride), first);
    multiply(
      target,
      stride,
      source,
      8,
      stride,
      source,
      stride,
      min(4, count - first),
      count - first,
      regressors,
      SUBTRACT,
    );
  }
  for (let row = 0; row < count; row++) {
    const line = rowAt(residual, row, stride);
    if (!(load<f64>(at(line, row)) > load<f64>(at(floors, regressors + row)))) return regressors + row;
    for (let column = 0; column < row; column++) {
      store<f64>(at(line, column), load<f64>(at(rowAt(residual, column, stride), row)));
    }
  }
  backSubstitute(work, stride, regressors, count);
  return -1;
}

/** Writes the impact matrix M. The Cholesky kind destroys the covariance, and returns the row at which it fails, or -1. */
// prettier-ignore
export function impact(target: usize, width: usize, covariance: usize, stride: usize, floors: usize, count: i32, kind: i32): i32 {
  memory.fill(target, 0, usize(count) * width);
  if (kind === CHOLESKY) {
    const failed = factor(covariance, stride, count, count, floors);
    if (failed >= 0) return failed;
  }
  for (let column = 0; column < count; column++) {
    const source = rowAt(covariance, column, stride);
    const weight = kind === GENERALIZED ? 1 / sqrt(load<f64>(at(source, column))) : 1;
    for (let row = kind === CHOLESKY ? column : 0; row < count; row++) {
      store<f64>(at(rowAt(target, row, width), column), weight * load<f64>(at(source, row)));
    }
  }
  return -1;
}

/**
 * Follows the impact matrix at `responses` with A_h·M for each later h, unless they `areKnown`. `table` gets the variance
 * shares in percent, then a row of their column sums, then one of the factors that turned each row into percentages.
 */
// prettier-ignore
export function decompose(table: usize, responses: usize, width: usize, slopes: usize, stride: usize, count: i32, lags: i32, horizon: i32, areKnown: bool): void {
  const block = usize(count) * width;
  memory.fill(table, 0, block + width);
  for (let step = 0; step < horizon; step++) {
    const response = rowAt(responses, step, block);
    const reach = min(step, lags);
    if (step > 0 && !areKnown) {
      const nearest = rowAt(slopes, (lags - reach) * count, stride);
      multiply(response, width, nearest, 8, stride, response - usize(reach) * block, width, count, count, reach * count, SET);
    }
    addProducts(table, response, response, i32(block >> 3));
  }
  for (let row = 0; row < count; row++) {
    const line = rowAt(table, row, width);
    const toPercent = 100 / total(line, count);
    store<f64>(at(table + block + width, row), toPercent);
    scale(line, toPercent, count);
    combine(table + block, table + block, 1, line, count);
  }
}

/** After `decompose`, the largest percentage of any series' variance that comes from the last `lags` steps. */
// prettier-ignore
export function lingeringShare(table: usize, responses: usize, width: usize, count: i32, lags: i32, horizon: i32): f64 {
  const block = usize(count) * width;
  let largest: f64 = 0;
  for (let row = 0; row < count; row++) {
    let squares: f64 = 0;
    for (let step = max(0, horizon - lags); step < horizon; step++) {
      const line = rowAt(rowAt(responses, step, block), row, width);
      squares += dot(line, line, count);
    }
    largest = max(largest, squares * load<f64>(at(table + block + width, row)));
  }
  return largest;
}

/**
 * The companion matrix's spectral radius, as the growth rate of a path left to itself. `path` has room for
 * lags + 1 dates. Returns early, with a rough answer, once the path has died out.
 */
export function growthRate(path: usize, slopes: usize, stride: usize, count: i32, lags: i32, steps: i32): f64 {
  const size = count * lags;
  for (let index = 0; index < size; index++) store<f64>(at(path, index), 1 + f64((index * 7) % 11) / 3);
  let level: f64 = 0;
  let halfway: f64 = 0;
  for (let step = 0; step < 2 * steps; step++) {
    multiply(at(path, size), 0, path, 0, 8, slopes, stride, 1, count, size, SET);
    memory.copy(path, at(path, count), usize(size) << 3);
    let largest: f64 = 1e-300;
    for (let index = 0; index < size; index++) largest = max(largest, abs(load<f64>(at(path, index))));
    scale(path, 1 / largest, size);
    level += Math.log(largest);
    if (level < -4 && step >= lags) return Math.exp(level / (step + 1));
    if (step === steps - 1) halfway = level;
  }
  return Math.exp((level - halfway) / steps);
}
