// Genizi's parts of R² need the square root of the correlations R without each bank in turn. A square root is a short
// sum of w·(I − s·G) with G = (R + s·I)⁻¹, and leaving bank i out takes g·g′/G_ii from G, where g is its row i.
// So one inverse for each shift s serves every bank, and no eigenvalue is needed.
import { ADD, multiply } from "../shared/multiply";
import { at, combine, dot, rowAt } from "../shared/vectors";

/** Adds one term, from its inverse, to `root`. Keeps the last `count` rows, scaled, `bankStride` apart in `kept`. */
// prettier-ignore
export function addRootTerm(root: usize, kept: usize, stride: usize, bankStride: usize, inverse: usize, inverseStride: usize, size: i32, count: i32, shift: f64, weight: f64): void {
  for (let row = 0; row < size; row++) {
    const line = rowAt(root, row, stride);
    const source = rowAt(inverse, row, inverseStride);
    combine(line, line, -weight * shift, source, size);
    store<f64>(at(line, row), load<f64>(at(line, row)) + weight);
    if (row < size - count) continue;
    const target = rowAt(kept, row - size + count, bankStride);
    memory.fill(target, 0, stride);
    combine(target, target, sqrt((weight * shift) / load<f64>(at(source, row))), source, size);
  }
}

/** Replaces one bank's standardised `slopes`, zero for itself, by each predictor's part of its R². `room` has size + 1 rows. */
// prettier-ignore
export function splitRSquared(slopes: usize, root: usize, kept: usize, room: usize, stride: usize, size: i32, terms: i32): void {
  memory.copy(room, root, usize(size) * stride);
  multiply(room, stride, kept, 8, stride, kept, stride, size, size, terms, ADD);
  const rotated = rowAt(room, size, stride);
  for (let row = 0; row < size; row++) store<f64>(at(rotated, row), dot(rowAt(room, row, stride), slopes, size));
  for (let row = 0; row < size; row++) {
    const line = rowAt(room, row, stride);
    let part: f64 = 0;
    for (let column = 0; column < size; column++) {
      const term = load<f64>(at(line, column)) * load<f64>(at(rotated, column));
      part += term * term;
    }
    store<f64>(at(slopes, row), part);
  }
}
