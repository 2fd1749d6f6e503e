import { isConstant } from "../../../data/panel";
import { correlation } from "../../../numerics/statistics";
import type { MeasureHistory } from "./history";
import { MEASURE_KEYS, type MeasureKey } from "./settings";

export interface MeasureCorrelations {
  /** Names the rows and columns. */
  measures: { measure: MeasureKey; window: number }[];
  matrix: number[][];
}

/** Over the rows that have both values; NaN if either side is constant on them. */
export function pairwiseCorrelation(left: Float64Array, right: Float64Array): number {
  const [x, y] = [new Float64Array(left.length), new Float64Array(left.length)];
  let count = 0;
  for (let row = 0; row < left.length; row++) {
    if (Number.isNaN(left[row] + right[row])) continue;
    x[count] = left[row];
    y[count++] = right[row];
  }
  const sides = [x.subarray(0, count), y.subarray(0, count)];
  return sides.some(isConstant) ? NaN : correlation(sides[0], sides[1]);
}

/** The histories must end on the same dates, though one may begin later. */
export function correlateMeasures(histories: MeasureHistory[]): MeasureCorrelations {
  const length = Math.max(...histories.map(({ dates }) => dates.length));
  const series = MEASURE_KEYS.flatMap((measure) =>
    histories.map((history) => {
      const values = new Float64Array(length).fill(NaN);
      values.set(history[measure], length - history.dates.length);
      return { measure, window: history.window, values };
    }),
  );
  return {
    measures: series.map(({ measure, window }) => ({ measure, window })),
    matrix: series.map((row) => series.map((column) => pairwiseCorrelation(row.values, column.values))),
  };
}
