import { indices } from "../../../numerics/statistics";

/** Indexed `[step][receiver][source]`, in the series' units. */
export type Responses = number[][][];

export function nestedResponses(cells: Float64Array, banks: number): Responses {
  const rowAt = (row: number): number[] => Array.from(cells.subarray(row * banks, (row + 1) * banks));
  return indices(cells.length / banks ** 2).map((step) => indices(banks).map((bank) => rowAt(step * banks + bank)));
}

/** Each response's sum and sum of squares over some resamples. Keeping the resamples themselves could take gigabytes. */
export interface ResponseSums {
  sums: Float64Array;
  squares: Float64Array;
}

export function addResponses(known: ResponseSums | undefined, cells: Float64Array): ResponseSums {
  const { sums, squares } = known ?? { sums: new Float64Array(cells.length), squares: new Float64Array(cells.length) };
  for (let at = 0; at < cells.length; at++) {
    sums[at] += cells[at];
    squares[at] += cells[at] ** 2;
  }
  return { sums, squares };
}

/** The standard deviation of each response over all `count` resamples. */
export function responseErrors(parts: ResponseSums[], count: number): Float64Array {
  return parts[0].sums.map((_, at) => {
    let [total, squares] = [0, 0];
    for (const part of parts) {
      total += part.sums[at];
      squares += part.squares[at];
    }
    return Math.sqrt(Math.max(0, squares - total ** 2 / count) / (count - 1));
  });
}
