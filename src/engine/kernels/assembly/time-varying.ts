// The Kalman update of a VAR whose slopes drift, and the test of their stability.
// Pointers and strides are in bytes; ../slope-filter.ts lays the memory out.
import { factor } from "./shared/cholesky";
import { multiply, SET, SUBTRACT } from "./shared/multiply";
import { at, combine, dot, rowAt, scale } from "./shared/vectors";

const SINGULAR = 1e-11;
/** So many columns of the gain stay in the nearest cache while a block of rows is updated. */
const COLUMNS_IN_CACHE = 96;
/** That is a power of 2⁴⁰, which tells a root from 1 to about ten digits. */
const MOST_SQUARINGS = 40;
const OVERFLOWING = 1e100;

/** Adds ZP to `target`, for Z = I ⊗ z′. P is held as its blocks on and above the diagonal, each `size` square. */
// prettier-ignore
function project(target: usize, stride: usize, p: usize, pStride: usize, z: usize, count: i32, size: i32): void {
  for (let equation = 0; equation < count; equation++) {
    const first = equation * size;
    const own = at(rowAt(target, equation, stride), first);
    for (let row = first; row < first + size; row++) {
      const line = rowAt(p, row, pStride);
      combine(own, own, load<f64>(at(z, row - first)), at(line, first), count * size - first);
      for (let later = equation + 1; later < count; later++) {
        store<f64>(at(rowAt(target, later, stride), row), dot(at(line, later * size), z, size));
      }
    }
  }
}

/** P −= G′G. Each sum runs in one order, so the diagonal blocks stay exactly symmetric. */
function subtractSquare(p: usize, pStride: usize, gain: usize, stride: usize, count: i32, size: i32): void {
  const end = count * size;
  for (let first = 0; first < end; first += size) {
    for (let column = first; column < end; column += COLUMNS_IN_CACHE) {
      const block = at(rowAt(p, first, pStride), column);
      const width = min(COLUMNS_IN_CACHE, end - column);
      multiply(block, pStride, at(gain, first), 8, stride, at(gain, column), stride, size, width, count, SUBTRACT);
    }
  }
}

/**
 * Moves `slopes` by the gain times their error in predicting x from z, and updates their covariance, which is
 * `inflation` times what `p` holds. `system` has `count` rows of [F, the error, ZP], and factoring F = LL′ turns the
 * last two into L⁻¹ times themselves. Returns the series at which F is singular, or -1.
 */
// prettier-ignore
export function update(
  slopes: usize, p: usize, pStride: usize, inflation: f64, shocks: usize, x: usize, z: usize,
  system: usize, stride: usize, floors: usize, count: i32, size: i32,
): i32 {
  const total = count * size;
  const lead = (count + 4) & ~3;
  const gain = at(system, lead);
  memory.fill(system, 0, usize(count) * stride);
  project(gain, stride, p, pStride, z, count, size);
  for (let row = 0; row < count; row++) {
    const line = rowAt(system, row, stride);
    scale(at(line, lead), inflation, total);
    for (let column = row; column < count; column++) {
      const shock = load<f64>(at(shocks, row * count + column));
      store<f64>(at(line, column), shock + dot(at(line, lead + column * size), z, size));
    }
    store<f64>(at(line, count), load<f64>(at(x, row)) - dot(at(slopes, row * size), z, size));
    store<f64>(at(floors, row), SINGULAR * load<f64>(at(line, row)));
  }
  const failed = factor(system, stride, lead + total, count, floors);
  if (failed >= 0) return failed;
  for (let row = 0; row < count; row++) {
    const line = rowAt(system, row, stride);
    combine(slopes, slopes, load<f64>(at(line, count)), at(line, lead), total);
    scale(at(line, lead), 1 / sqrt(inflation), total);
  }
  subtractSquare(p, pStride, gain, stride, count, size);
  return -1;
}

/**
 * Whether no root of the VAR lies outside the unit circle, by squaring its companion matrix. A power whose norm is
 * under 1 proves that none does, and one whose trace exceeds its size that one does; two or three usually settle it.
 */
export function isStable(slopes: usize, power: usize, spare: usize, stride: usize, count: i32, size: i32): bool {
  memory.fill(power, 0, usize(size) * stride);
  for (let row = 0; row < size; row++) {
    if (row < count) memory.copy(rowAt(power, row, stride), at(slopes, row * size), usize(size) << 3);
    else store<f64>(at(rowAt(power, row, stride), row - count), 1);
  }
  for (let round = 0; round < MOST_SQUARINGS; round++) {
    const squares = dot(power, power, size * i32(stride >> 3));
    if (squares < 1) return true;
    let trace: f64 = 0;
    for (let row = 0; row < size; row++) trace += load<f64>(at(rowAt(power, row, stride), row));
    if (abs(trace) > size + 1 || !(squares < OVERFLOWING)) return false;
    multiply(spare, stride, power, stride, 8, power, stride, size, size, size, SET);
    const squared = spare;
    spare = power;
    power = squared;
  }
  return true;
}
