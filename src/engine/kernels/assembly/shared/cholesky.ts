import { multiply, SUBTRACT } from "./multiply";
import { at, combine, rowAt, scale } from "./vectors";

/**
 * Overwrites the first `pivots` rows of a symmetric matrix's upper triangle with those of U, where U′U is the matrix.
 * Returns the first row whose pivot is not above its entry in `floors`, or -1 if all are.
 */
export function factor(matrix: usize, stride: usize, size: i32, pivots: i32, floors: usize): i32 {
  for (let first = 0; first < pivots; first += 4) {
    const height = min(4, pivots - first);
    const above = at(matrix, first);
    multiply(
      rowAt(above, first, stride),
      stride,
      above,
      8,
      stride,
      above,
      stride,
      height,
      size - first,
      first,
      SUBTRACT,
    );
    for (let row = first; row < first + height; row++) {
      const line = rowAt(above, row, stride);
      for (let earlier = first; earlier < row; earlier++) {
        const source = rowAt(above, earlier, stride);
        combine(line, line, -load<f64>(at(source, row - first)), source, size - first);
      }
      const pivot = load<f64>(at(line, row - first));
      if (!(pivot > load<f64>(at(floors, row)))) return row;
      scale(line, 1 / sqrt(pivot), size - first);
    }
  }
  return -1;
}

/** After `factor`, solves U·X = the `count` columns to the right of the pivots, in place. */
export function backSubstitute(matrix: usize, stride: usize, pivots: i32, count: i32): void {
  const solution = at(matrix, pivots);
  for (let end = pivots; end > 0; end -= 4) {
    const first = max(0, end - 4);
    const block = rowAt(solution, first, stride);
    const weights = at(rowAt(matrix, first, stride), end);
    const solved = rowAt(solution, end, stride);
    multiply(block, stride, weights, stride, 8, solved, stride, end - first, count, pivots - end, SUBTRACT);
    for (let row = end - 1; row >= first; row--) {
      const line = rowAt(solution, row, stride);
      const upper = rowAt(matrix, row, stride);
      for (let later = row + 1; later < end; later++) {
        combine(line, line, -load<f64>(at(upper, later)), rowAt(solution, later, stride), count);
      }
      scale(line, 1 / load<f64>(at(upper, row)), count);
    }
  }
}
