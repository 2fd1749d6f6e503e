import type { SortedDays } from "../../../kernels/quantilogram-workspace";
import { selectRank } from "../../../numerics/select";

/**
 * The place, from 0, of the highest of `count` values that is at or below their interpolated quantile.
 * The allowance keeps a product such as 100 × 0.29 from falling just short of a whole number.
 */
export function tailRank(count: number, quantile: number): number {
  return Math.floor((count - 1) * quantile + 1e-9);
}

/** The highest value that counts as a hit. */
export function tailEdge(column: Float64Array, quantile: number): number {
  return selectRank(column.slice(), tailRank(column.length, quantile));
}

export function sortDays(columns: Float64Array[]): SortedDays {
  const days = columns[0].length;
  const orders = new Int32Array(columns.length * days);
  const tieEnds = new Int32Array(columns.length * days);
  columns.forEach((column, series) => {
    // Sorting bare numbers and looking each day up is quicker than sorting the days with a comparison.
    const ascending = column.slice().sort();
    const filled = new Int32Array(days);
    const start = series * days;
    for (let day = 0; day < days; day++) {
      let first = 0;
      for (let end = days; first < end;) {
        const middle = (first + end) >>> 1;
        if (ascending[middle] < column[day]) first = middle + 1;
        else end = middle;
      }
      orders[start + first + filled[first]++] = day;
    }
    for (let first = 0; first < days; first += filled[first]) {
      tieEnds.fill(first + filled[first], start + first, start + first + filled[first]);
    }
  });
  return { orders, tieEnds };
}
