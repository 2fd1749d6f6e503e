import { at } from "./shared/vectors";

function areAbove(first: usize, second: usize, firstFloor: v128, secondFloor: v128): i32 {
  return i64x2.bitmask(v128.and(f64x2.gt(v128.load(first), firstFloor), f64x2.gt(v128.load(second), secondFloor)));
}

/** Writes, as 32-bit integers, the rows on which either series is not above its floor. Reads up to three rows too far. */
export function listLowRows(
  rows: usize,
  first: usize,
  second: usize,
  count: i32,
  firstFloor: f64,
  secondFloor: f64,
): i32 {
  const firstFloors = f64x2.splat(firstFloor);
  const secondFloors = f64x2.splat(secondFloor);
  let found = 0;
  for (let row = 0; row < count; row += 4) {
    const near = areAbove(at(first, row), at(second, row), firstFloors, secondFloors);
    const far = areAbove(at(first, row + 2), at(second, row + 2), firstFloors, secondFloors);
    for (let low = 15 ^ (near | (far << 2)); low !== 0; low &= low - 1) {
      if (row + ctz(low) < count) store<i32>(rows + (usize(found++) << 2), row + ctz(low));
    }
  }
  return found;
}
