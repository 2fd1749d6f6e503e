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

function lanes(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/**
 * Reads four rows of a block of P once for both its uses. It adds them to `across`, each times its weight, and
 * writes their products with z to `down`.
 */
// prettier-ignore
function projectFour(across: usize, down: usize, block: usize, pStride: usize, weights: usize, z: usize, size: i32): void {
  const weight0 = v128.load64_splat(weights), weight1 = v128.load64_splat(weights, 8);
  const weight2 = v128.load64_splat(weights, 16), weight3 = v128.load64_splat(weights, 24);
  let sum0 = f64x2.splat(0), sum1 = sum0, sum2 = sum0, sum3 = sum0;
  for (let offset: usize = 0, end = usize(size) << 3; offset < end; offset += 16) {
    const from = block + offset;
    const row0 = v128.load(from), row1 = v128.load(from + pStride);
    const row2 = v128.load(from + 2 * pStride), row3 = v128.load(from + 3 * pStride);
    // With an odd size the last pair reaches into the next block, where z is followed by a zero.
    const along = v128.load(z + offset);
    sum0 = f64x2.add(sum0, f64x2.mul(row0, along));
    sum1 = f64x2.add(sum1, f64x2.mul(row1, along));
    sum2 = f64x2.add(sum2, f64x2.mul(row2, along));
    sum3 = f64x2.add(sum3, f64x2.mul(row3, along));
    const upper = f64x2.add(f64x2.mul(weight0, row0), f64x2.mul(weight1, row1));
    const lower = f64x2.add(f64x2.mul(weight2, row2), f64x2.mul(weight3, row3));
    const added = f64x2.add(v128.load(across + offset), f64x2.add(upper, lower));
    if (offset + 8 < end) v128.store(across + offset, added);
    else v128.store64_lane(across + offset, added, 0);
  }
  store<f64>(down, lanes(sum0));
  store<f64>(down, lanes(sum1), 8);
  store<f64>(down, lanes(sum2), 16);
  store<f64>(down, lanes(sum3), 24);
}

/** Adds ZP to `target`, for Z = I ⊗ z′. P is held as its blocks on and above the diagonal, each `size` square. */
// prettier-ignore
function project(target: usize, stride: usize, p: usize, pStride: usize, z: usize, spare: usize, count: i32, size: i32): void {
  for (let equation = 0; equation < count; equation++) {
    const first = equation * size;
    const own = rowAt(target, equation, stride);
    let row = first;
    for (; row + 4 <= first + size; row += 4) {
      for (let other = equation; other < count; other++) {
        const down = other > equation ? at(rowAt(target, other, stride), row) : spare;
        const block = at(rowAt(p, row, pStride), other * size);
        projectFour(at(own, other * size), down, block, pStride, at(z, row - first), z, size);
      }
    }
    for (; row < first + size; row++) {
      const line = rowAt(p, row, pStride);
      combine(at(own, first), at(own, first), load<f64>(at(z, row - first)), at(line, first), count * size - first);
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
  // The floors are not yet set, so their place takes what is not needed.
  project(gain, stride, p, pStride, z, floors, count, size);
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
