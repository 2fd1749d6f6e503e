import builds from "./compiled/low-rows";
import { lazyKernel } from "./kernel";

const kernel = lazyKernel<{ listLowRows(...pointersAndSizes: number[]): number }>(builds);

let regions: Record<"first" | "second" | "rows", Float64Array> | undefined;

/** The rows on which either series is at or below its floor, or missing. The next call overwrites them. */
export function lowRows(first: Float64Array, firstFloor: number, second = first, secondFloor = firstFloor): Int32Array {
  const { length } = first;
  if (!regions || regions.first.length < length) {
    regions = kernel().allocate({ first: length, second: length, rows: Math.ceil(length / 2) });
  }
  regions.first.set(first);
  if (second !== first) regions.second.set(second);
  const { buffer, byteOffset } = regions.rows;
  const places = [regions.first.byteOffset, (second === first ? regions.first : regions.second).byteOffset];
  const count = kernel().exports.listLowRows(byteOffset, places[0], places[1], length, firstFloor, secondFloor);
  return new Int32Array(buffer, byteOffset, count);
}
