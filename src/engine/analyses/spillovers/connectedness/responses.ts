import { indices } from "../../../numerics/statistics";

/** Indexed `[step][receiver][source]`, in the series' units. */
export type Responses = number[][][];

export function nestedResponses(cells: Float64Array, banks: number): Responses {
  const rowAt = (row: number): number[] => Array.from(cells.subarray(row * banks, (row + 1) * banks));
  return indices(cells.length / banks ** 2).map((step) => indices(banks).map((bank) => rowAt(step * banks + bank)));
}
