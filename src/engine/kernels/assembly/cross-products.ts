import { ADD, multiply } from "./shared/multiply";

/** Adds each of `count` rows' products with itself to the square `target`. Strides are in bytes. */
export function addCrossProducts(target: usize, rows: usize, stride: usize, size: i32, count: i32): void {
  multiply(target, stride, rows, 8, stride, rows, stride, size, size, count, ADD);
}
