import { studentTwoSided } from "../../../numerics/distributions";
import { mean, sum } from "../../../numerics/statistics";

/** A period's windows: the row at which each starts, and its total. */
export interface WindowTotals {
  starts: number[];
  totals: number[];
}

/** Under this, the windows say next to nothing of how much the total wanders. */
const FEWEST_DEGREES = 1.5;

/** Up to a factor, the covariance of two means of `length` values of an AR(1), by the distance between their starts. */
function covarianceByDistance(length: number, persistence: number): (distance: number) => number {
  const known = new Map<number, number>();
  return (distance) => {
    let total = known.get(distance) ?? 0;
    if (known.has(distance)) return total;
    for (let shift = 1 - length; shift < length; shift++)
      total += (length - Math.abs(shift)) * persistence ** Math.abs(distance + shift);
    known.set(distance, total);
    return total;
  };
}

/**
 * A t test of two periods' mean totals. A few windows cannot tell how long turbulence lasts, so that is assumed:
 * each total is the window's mean of a level that keeps `persistence` of itself a row. Only the size of its swings is
 * estimated, from within the periods, with Satterthwaite's degrees of freedom. NaN if the periods are too short.
 */
export function differenceP(periods: [WindowTotals, WindowTotals], length: number, persistence: number): number {
  const covariance = covarianceByDistance(length, persistence);
  let [ofDifference, expectedSquares, spreadOfSquares] = [0, 0, 0];
  periods.forEach((first, i) =>
    periods.forEach((second, j) => {
      const block = first.starts.map((row) => second.starts.map((other) => covariance(Math.abs(row - other))));
      const rowMeans = block.map(mean);
      const columnMeans = second.starts.map((_, column) => mean(block.map((row) => row[column])));
      const overall = mean(rowMeans);
      ofDifference += i === j ? overall : -overall;
      block.forEach((row, at) =>
        row.forEach((cell, column) => {
          const centred = cell - rowMeans[at] - columnMeans[column] + overall;
          spreadOfSquares += centred ** 2;
          if (i === j && at === column) expectedSquares += centred;
        }),
      );
    }),
  );
  const degrees = expectedSquares ** 2 / spreadOfSquares;
  if (!(degrees >= FEWEST_DEGREES)) return NaN;
  const means = periods.map(({ totals }) => mean(totals));
  if (means[0] === means[1]) return 1;
  const squares = sum(periods.flatMap(({ totals }, at) => totals.map((total) => (total - means[at]) ** 2)));
  return studentTwoSided((means[1] - means[0]) / Math.sqrt((ofDifference * squares) / expectedSquares), degrees);
}
