import { dot } from "./statistics";

const SETTLED = 1e-14;

/** Newton's method on the characteristic polynomial, which falls steadily to the largest root from any bound above it. */
function largestOfTridiagonal(diagonal: number[], beside: number[], bound: number): number {
  let root = bound;
  for (let iteration = 0; iteration < 500; iteration++) {
    let pivot = 1;
    let pivotSlope = 0;
    let logSlope = 0;
    for (let row = 0; row < diagonal.length; row++) {
      const carried = beside[row] ** 2 / pivot;
      pivotSlope = 1 + (carried * pivotSlope) / pivot;
      pivot = root - diagonal[row] - carried;
      if (!(pivot > 0)) return root;
      logSlope += pivotSlope / pivot;
    }
    root -= 1 / logSlope;
    if (1 / logSlope < 1e-15 * root) break;
  }
  return root;
}

/**
 * Finds the largest eigenvalue of positive semi-definite `size` × `size` matrices, stored by rows, by Lanczos' method.
 * Unlike power iteration it stays quick when no factor dominates.
 */
export function largestEigenvalueFinder(size: number): (matrix: Float64Array) => number {
  const basis = Array.from({ length: size + 1 }, () => new Float64Array(size));
  // Uneven, so that no symmetry of the matrix leaves it orthogonal to the leading eigenvector.
  const start = basis[0].map((_, index) => 1 + 0.5 * Math.sin(1 + index * index));
  const startLength = Math.sqrt(dot(start, start));
  basis[0] = start.map((entry) => entry / startLength);
  return (matrix) => {
    const diagonal: number[] = [];
    const beside = [0];
    let largest = 0;
    for (let step = 0, quietSteps = 0; step < size && quietSteps < 2; step++) {
      const current = basis[step];
      const next = basis[step + 1];
      for (let row = 0, cell = 0; row < size; row++) {
        let total = 0;
        for (let column = 0; column < size; column++) total += matrix[cell++] * current[column];
        next[row] = total;
      }
      for (let earlier = step; earlier >= 0; earlier--) {
        const direction = basis[earlier];
        let overlap = 0;
        for (let row = 0; row < size; row++) overlap += direction[row] * next[row];
        for (let row = 0; row < size; row++) next[row] -= overlap * direction[row];
        if (earlier === step) diagonal.push(overlap);
      }
      const before = largest;
      largest = largestOfTridiagonal(diagonal, beside, Math.max(before, diagonal[step]) + beside[step]);
      quietSteps = largest - before <= SETTLED * largest ? quietSteps + 1 : 0;
      const length = Math.sqrt(dot(next, next));
      if (!(length > 1e-12 * largest)) break;
      beside.push(length);
      for (let row = 0; row < size; row++) next[row] /= length;
    }
    return largest;
  };
}
