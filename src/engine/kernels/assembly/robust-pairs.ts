import { at, combine, dot, rowAt, scale, sumOfLanes } from "./shared/vectors";

/** A row that leaves less than this of its leverage of one is fitted exactly. */
const LEAST_ROOM = 1e-9;

/** Makes the first `shared` columns orthonormal, and takes them out of the others. Writes one less their leverage. */
export function partialOut(columns: usize, room: usize, shared: i32, count: i32, rows: i32, stride: usize): void {
  for (let row = 0; row < rows; row++) store<f64>(at(room, row), 1);
  for (let pivot = 0; pivot < shared; pivot++) {
    const axis = rowAt(columns, pivot, stride);
    scale(axis, 1 / sqrt(dot(axis, axis, rows)), rows);
    for (let row = 0; row < rows; row++) {
      const value = load<f64>(at(axis, row));
      store<f64>(at(room, row), load<f64>(at(room, row)) - value * value);
    }
    for (let other = pivot + 1; other < count; other++) {
      const column = rowAt(columns, other, stride);
      combine(column, column, -dot(axis, column, rows), axis, rows);
    }
  }
}

/** The HC3 variance of a slope, times the squared sum of squares of its regressor. It stops once above `enough`. */
// prettier-ignore
function meat(source: usize, own: usize, response: usize, room: usize, loading: f64, slope: f64, square: f64, enough: f64, rows: i32): f64 {
  const loadings = f64x2.splat(loading), slopes = f64x2.splat(slope), inverse = f64x2.splat(1 / square);
  let total = f64x2.splat(0), least = f64x2.splat(1);
  for (let offset: usize = 0, end = usize(rows) << 3; offset < end; offset += 16) {
    const x = f64x2.sub(v128.load(source + offset), f64x2.mul(loadings, v128.load(own + offset)));
    const residual = f64x2.sub(v128.load(response + offset), f64x2.mul(slopes, x));
    const left = f64x2.sub(v128.load(room + offset), f64x2.mul(inverse, f64x2.mul(x, x)));
    const term = f64x2.div(f64x2.mul(x, residual), left);
    total = f64x2.add(total, f64x2.mul(term, term));
    least = f64x2.pmin(least, left);
    if ((offset & 48) === 48 && sumOfLanes(total) > enough) break;
  }
  // A slope that rests on one row has no bound on its error.
  return min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)) < LEAST_ROOM ? Infinity : sumOfLanes(total);
}

/**
 * Writes each pair's squared HC3 t statistic, `[receiver][source]`, skipping pairs whose slope is NaN. `lags` holds
 * the banks' lags and then their responses, after `partialOut`. A source's regressor is its lag less `loadings` times
 * the receiver's, and has the sum of squares `squares`. A statistic under `exactFrom` is only known to be under it.
 */
// prettier-ignore
export function robustSquares(
  target: usize, slopes: usize, loadings: usize, squares: usize, lags: usize, sharedRoom: usize, room: usize,
  banks: i32, rows: i32, stride: usize, exactFrom: f64,
): void {
  for (let receiver = 0; receiver < banks; receiver++) {
    const own = rowAt(lags, receiver, stride), response = rowAt(lags, banks + receiver, stride);
    const inverse = 1 / dot(own, own, rows);
    combine(response, response, -dot(own, response, rows) * inverse, own, rows);
    for (let row = 0; row < rows; row++) {
      const value = load<f64>(at(own, row));
      const left = load<f64>(at(sharedRoom, row)) - value * value * inverse;
      // A row that is fitted exactly without the source, as by a one-day dummy, adds nothing.
      store<f64>(at(room, row), left < LEAST_ROOM ? 1 : left);
    }
    store<f64>(at(room, rows), 1);
    for (let source = 0, pair = receiver * banks; source < banks; source++, pair++) {
      const slope = load<f64>(at(slopes, pair)), square = load<f64>(at(squares, pair));
      if (isNaN(slope)) continue;
      const size = slope * slope * square * square;
      const spread = meat(rowAt(lags, source, stride), own, response, room, load<f64>(at(loadings, pair)), slope, square, size / exactFrom, rows);
      store<f64>(at(target, pair), size === 0 ? 0 : size / max(spread, 1e-18 * size));
    }
  }
}
