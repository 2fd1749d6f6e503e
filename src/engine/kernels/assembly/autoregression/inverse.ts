import { backSubstitute, factor } from "../shared/cholesky";
import { at, rowAt } from "../shared/vectors";

/**
 * Leaves the inverse of a symmetric matrix plus `shift` times the identity in the right half of `system`, whose
 * rows have room for 2 × size + 4 numbers. Returns the first row whose pivot is not above its floor, or -1.
 */
// prettier-ignore
export function invert(system: usize, systemStride: usize, matrix: usize, stride: usize, size: i32, shift: f64, floors: usize): i32 {
  memory.fill(system, 0, usize(size) * systemStride);
  for (let row = 0; row < size; row++) {
    const line = rowAt(system, row, systemStride);
    memory.copy(line, rowAt(matrix, row, stride), usize(size) << 3);
    store<f64>(at(line, row), load<f64>(at(line, row)) + shift);
    store<f64>(at(line, size + row), 1);
  }
  const failed = factor(system, systemStride, 2 * size, size, floors);
  if (failed < 0) backSubstitute(system, systemStride, size, size);
  return failed;
}
