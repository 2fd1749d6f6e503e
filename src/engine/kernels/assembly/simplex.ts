// Quantile regression by the simplex method with Barrodale and Roberts' long steps. An optimal fit passes through as
// many rows as it has coefficients. Each step lets go of one such row and moves along that edge while the loss falls.
import { at, combine, dot, get, rowAt, scale, set } from "./shared/vectors";

/** Ties can make a simplex cycle, so the search sees the response jittered by this share of its size. The fit does not. */
const JITTER = 1e-10;
const FLAT_SLOPE = 1e-9;
const SMALLEST_PIVOT = 1e-10;
const COLLINEAR = 1e-20;
/** In place of a row or an edge. */
const NONE = -1;

let rows = 0;
let count = 0;
/** Bytes between columns, which are padded with zeros to a multiple of eight rows, and between edges. */
let stride: usize = 0;
let edgeStride: usize = 0;
let columns: usize = 0;
/** Moving the coefficients by edge k raises the fit by one at basis row k, and leaves it at the other basis rows. */
let edges: usize = 0;
/** The rows that the fit passes through; NONE for a degree of freedom that is still free. */
let basis: usize = 0;
let residuals: usize = 0;
/** The loss's slope in each residual: quantile above the fit, quantile − 1 below, 0 in the basis. */
let sides: usize = 0;
/** Σ sides × row: the direction in which the rows outside the basis pull the coefficients. */
let pull: usize = 0;
let movement: usize = 0;
/** The rows that a step may cross, and by row, how far off each is. */
let ahead: usize = 0;
let distances: usize = 0;
let rowValues: usize = 0;
let quantile: f64 = 0;
let freeCount = 0;

function getRow(list: usize, index: i32): i32 {
  return load<i32>(at(list, index));
}

function setRow(list: usize, index: i32, row: i32): void {
  store<i32>(at(list, index), row);
}

function edgeAt(k: i32): usize {
  return rowAt(edges, k, edgeStride);
}

/** `long` holds four padded columns of scratch; `short` holds three rows and then the edges, each of `width` numbers. */
// prettier-ignore
export function layOut(design: usize, residual: usize, long: usize, short: usize, rowCount: i32, padded: i32, columnCount: i32, width: i32): void {
  rows = rowCount; count = columnCount; stride = usize(padded) << 3; edgeStride = usize(width) << 3;
  columns = design; residuals = residual;
  sides = long; movement = long + stride; ahead = long + 2 * stride; distances = long + 3 * stride;
  basis = short; pull = short + edgeStride; rowValues = short + 2 * edgeStride; edges = short + 3 * edgeStride;
}

/** By modified Gram–Schmidt: regressor k = Σ triangle[k][j] × column j. False if the regressors are collinear. */
export function orthonormalise(triangle: usize): bool {
  for (let k = 0; k < count; k++) {
    const column = rowAt(columns, k, stride);
    const whole = dot(column, column, rows);
    for (let j = 0; j < k; j++) {
      const earlier = rowAt(columns, j, stride);
      const loading = dot(earlier, column, rows);
      set(triangle, k * count + j, loading);
      combine(column, column, -loading, earlier, rows);
    }
    const left = dot(column, column, rows);
    if (!(left > COLLINEAR * whole)) return false;
    set(triangle, k * count + k, sqrt(left));
    scale(column, 1 / sqrt(left), rows);
  }
  return true;
}

/** movement = Σ weights[k] × column k. Most of the time goes here, hence eight rows at once. */
// prettier-ignore
function move(weights: usize): void {
  for (let offset: usize = 0; offset < stride; offset += 64) {
    let a = f64x2.splat(0), b = a, c = a, d = a;
    for (let k = 0, cell = columns + offset; k < count; k++, cell += stride) {
      const weight = v128.load64_splat(at(weights, k));
      a = f64x2.add(a, f64x2.mul(weight, v128.load(cell)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(cell, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(cell, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(cell, 48)));
    }
    const target = movement + offset;
    v128.store(target, a); v128.store(target, b, 16); v128.store(target, c, 32); v128.store(target, d, 48);
  }
}

function read(row: i32): usize {
  for (let k = 0; k < count; k++) set(rowValues, k, get(rowAt(columns, k, stride), row));
  return rowValues;
}

function setSide(row: i32, side: f64): void {
  combine(pull, pull, side - get(sides, row), read(row), count);
  set(sides, row, side);
}

function exchange(k: i32, row: i32): void {
  const values = read(row);
  const edge = edgeAt(k);
  scale(edge, 1 / dot(edge, values, count), count);
  for (let other = 0; other < count; other++) {
    if (other !== k) combine(edgeAt(other), edgeAt(other), -dot(edgeAt(other), values, count), edge, count);
  }
  if (getRow(basis, k) === NONE) freeCount--;
  setRow(basis, k, row);
}

/** Puts a row that the starting fit already passes through into the basis, if it is independent of those there. */
function adopt(row: i32): bool {
  if (freeCount === 0) return false;
  const values = read(row);
  let best = NONE;
  let largest = 1e-5 * sqrt(dot(values, values, count));
  for (let k = 0; k < count; k++) {
    if (getRow(basis, k) !== NONE) continue;
    const pivot = abs(dot(edgeAt(k), values, count)) / sqrt(dot(edgeAt(k), edgeAt(k), count));
    if (!(pivot > largest)) continue;
    best = k;
    largest = pivot;
  }
  if (best !== NONE) exchange(best, row);
  return best !== NONE;
}

function begin(response: usize, start: usize, jitter: usize): void {
  memory.fill(edges, 0, usize(count) * edgeStride);
  for (let k = 0; k < count; k++) {
    setRow(basis, k, NONE);
    set(edgeAt(k), k, 1);
  }
  freeCount = count;
  let size: f64 = 0;
  for (let row = 0; row < rows; row++) size += abs(get(response, row));
  const noise = JITTER * (size > 0 ? size / rows : 1);
  move(start);
  for (let row = 0; row < rows; row++) {
    const exact = get(response, row) - get(movement, row);
    const isAdopted = abs(exact) < 0.01 * noise && adopt(row);
    const residual = exact + noise * get(jitter, row);
    set(residuals, row, isAdopted ? 0 : residual);
    set(sides, row, isAdopted ? 0 : quantile - f64(residual < 0));
  }
  for (let k = 0; k < count; k++) set(pull, k, dot(rowAt(columns, k, stride), sides, rows));
}

/** Free edges go first. NONE at the optimum, where no edge leads down. */
function steepestEdge(): i32 {
  let best = NONE;
  let steepest: f64 = -1;
  for (let k = 0; k < count; k++) {
    if (freeCount > 0 && getRow(basis, k) !== NONE) continue;
    const gain = dot(pull, edgeAt(k), count);
    const descent = freeCount > 0 ? abs(gain) : max(gain - (1 - quantile), -gain - quantile);
    if (freeCount === 0 && descent <= FLAT_SLOPE) continue;
    const steepness = (descent * descent) / dot(edgeAt(k), edgeAt(k), count);
    if (!(steepness > steepest)) continue;
    steepest = steepness;
    best = k;
  }
  return best;
}

/**
 * Crossing a row takes its |movement| off the descent. A weighted quickselect finds the row at which none is left,
 * and returns its place in `ahead`, with the rows crossed before it.
 */
function findStop(aheadCount: i32, descent: f64): i32 {
  let low = 0;
  let high = aheadCount - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const pivotRow = getRow(ahead, middle);
    const pivotDistance = get(distances, pivotRow);
    setRow(ahead, middle, getRow(ahead, high));
    let split = low;
    let crossed: f64 = 0;
    for (let index = low; index < high; index++) {
      // Swapping every row spares a branch that cannot be predicted.
      const row = getRow(ahead, index);
      const isNearer = get(distances, row) < pivotDistance;
      setRow(ahead, index, getRow(ahead, split));
      setRow(ahead, split, row);
      split += i32(isNearer);
      crossed += f64(isNearer) * abs(get(movement, row));
    }
    setRow(ahead, high, getRow(ahead, split));
    setRow(ahead, split, pivotRow);
    if (crossed >= descent && split > low) {
      high = split - 1;
    } else {
      descent -= crossed + abs(get(movement, pivotRow));
      if (descent <= 0) return split;
      low = split + 1;
    }
  }
  return high;
}

/** Gathers the rows ahead and finds the stop. Once those gathered would end the step, farther ones are passed over. */
function lookAhead(sign: f64, descent: f64, smallest: f64): i32 {
  const signs = f64x2.splat(sign);
  const least = f64x2.splat(smallest);
  let reach = f64x2.splat(Infinity);
  let gathered = 0;
  let weight: f64 = 0;
  for (let pair = 0, limit = 8; pair < rows; pair += 2) {
    const moves = f64x2.mul(signs, v128.load(at(movement, pair)));
    const isNear = f64x2.le(f64x2.abs(v128.load(at(residuals, pair))), f64x2.mul(reach, f64x2.abs(moves)));
    const isAhead = f64x2.gt(f64x2.mul(moves, v128.load(at(sides, pair))), f64x2.splat(0));
    let lanes = i64x2.bitmask(v128.and(isNear, v128.and(isAhead, f64x2.gt(f64x2.abs(moves), least))));
    if (lanes === 0) continue;
    for (; lanes !== 0; lanes &= lanes - 1) {
      const row = pair + ctz(lanes);
      set(distances, row, (sign * get(residuals, row)) / get(movement, row));
      setRow(ahead, gathered++, row);
      weight += abs(get(movement, row));
    }
    if (gathered < limit || weight < descent) continue;
    gathered = findStop(gathered, descent) + 1;
    reach = f64x2.splat(get(distances, getRow(ahead, gathered - 1)));
    limit = 2 * gathered + 8;
  }
  return findStop(gathered, descent);
}

function follow(k: i32): bool {
  const edge = edgeAt(k);
  const leaving = getRow(basis, k);
  const gain = dot(pull, edge, count);
  const sign: f64 = gain < 0 ? -1 : 1;
  const leavingSide = leaving === NONE ? 0 : sign > 0 ? quantile - 1 : quantile;
  move(edge);
  const stop = lookAhead(sign, abs(gain) - abs(leavingSide), SMALLEST_PIVOT * sqrt(dot(edge, edge, count)));
  if (stop < 0) return false;
  const entering = getRow(ahead, stop);
  combine(residuals, residuals, -sign * get(distances, entering), movement, rows);
  for (let index = 0; index < stop; index++) {
    const row = getRow(ahead, index);
    setSide(row, get(sides, row) > 0 ? quantile - 1 : quantile);
  }
  if (leaving !== NONE) setSide(leaving, leavingSide);
  setSide(entering, 0);
  set(residuals, entering, 0);
  exchange(k, entering);
  return true;
}

/** Writes the fit through the basis rows and its residuals, and returns its loss. */
function finish(response: usize, solution: usize): f64 {
  memory.fill(solution, 0, edgeStride);
  // The second pass removes the rounding that the edges have gathered.
  for (let pass = 0; pass < 2; pass++) {
    for (let k = 0; k < count; k++) {
      const row = getRow(basis, k);
      combine(solution, solution, get(response, row) - dot(read(row), solution, count), edgeAt(k), count);
    }
  }
  move(solution);
  combine(residuals, response, -1, movement, rows);
  let loss: f64 = 0;
  for (let row = 0; row < rows; row++) loss += get(residuals, row) * (quantile - f64(get(residuals, row) < 0));
  return loss;
}

/**
 * Searches from the regressors' `coefficients`, or from least squares if `isCold`, and overwrites them.
 * Returns the loss, or NaN if the response has a missing value or rounding keeps the search from ending.
 */
// prettier-ignore
export function solve(response: usize, probability: f64, coefficients: usize, isCold: bool, triangle: usize, jitter: usize): f64 {
  if (!isFinite(dot(response, response, rows))) return NaN;
  quantile = probability;
  for (let j = 0; j < count; j++) {
    let loading: f64 = 0;
    for (let k = j; k < count; k++) loading += get(coefficients, k) * get(triangle, k * count + j);
    set(coefficients, j, isCold ? dot(rowAt(columns, j, stride), response, rows) : loading);
  }
  begin(response, coefficients, jitter);
  for (let steps = 0, edge = steepestEdge(); edge !== NONE; steps++, edge = steepestEdge()) {
    if (steps > 1000 + 20 * (rows + count) || !follow(edge)) return NaN;
  }
  const loss = finish(response, coefficients);
  for (let j = count - 1; j >= 0; j--) {
    let left = get(coefficients, j);
    for (let k = j + 1; k < count; k++) left -= get(coefficients, k) * get(triangle, k * count + j);
    set(coefficients, j, left / get(triangle, j * count + j));
  }
  return loss;
}
