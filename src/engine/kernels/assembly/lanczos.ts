import { combine, dot, get, rowAt, scale, set } from "./shared/vectors";

const SETTLED = 1e-14;

/** Newton's method on the characteristic polynomial, which falls steadily to the largest root from any bound above it. */
function largestOfTridiagonal(diagonal: usize, beside: usize, size: i32, bound: f64): f64 {
  let root = bound;
  for (let iteration = 0; iteration < 500; iteration++) {
    let inversePivot: f64 = 1;
    let pivotSlope: f64 = 0;
    let logSlope: f64 = 0;
    for (let row = 0; row < size; row++) {
      const carried = get(beside, row) * get(beside, row) * inversePivot;
      pivotSlope = 1 + carried * pivotSlope * inversePivot;
      const pivot = root - get(diagonal, row) - carried;
      if (!(pivot > 0)) return root;
      inversePivot = 1 / pivot;
      logSlope += pivotSlope * inversePivot;
    }
    root -= 1 / logSlope;
    if (1 / logSlope < 1e-15 * root) break;
  }
  return root;
}

/** `basis` has room for `size` + 1 vectors, `stride` bytes apart, and the first is the unit vector to start from. */
// prettier-ignore
export function largestEigenvalue(matrix: usize, basis: usize, diagonal: usize, beside: usize, size: i32, stride: usize): f64 {
  let largest: f64 = 0;
  for (let step = 0, quietSteps = 0; step < size && quietSteps < 2; step++) {
    const current = rowAt(basis, step, stride), next = current + stride;
    for (let row = 0; row < size; row++) set(next, row, dot(rowAt(matrix, row, usize(size) << 3), current, size));
    for (let earlier = step; earlier >= 0; earlier--) {
      const direction = rowAt(basis, earlier, stride);
      const overlap = dot(direction, next, size);
      combine(next, next, -overlap, direction, size);
      if (earlier === step) set(diagonal, step, overlap);
    }
    const before = largest;
    largest = largestOfTridiagonal(diagonal, beside, step + 1, max(before, get(diagonal, step)) + get(beside, step));
    quietSteps = largest - before <= SETTLED * largest ? quietSteps + 1 : 0;
    const length = sqrt(dot(next, next, size));
    if (!(length > 1e-12 * largest)) break;
    set(beside, step + 1, length);
    scale(next, 1 / length, size);
  }
  return largest;
}
