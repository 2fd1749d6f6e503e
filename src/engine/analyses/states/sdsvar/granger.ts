import { fUpperTail } from "../../../numerics/distributions";
import { constantColumn, leastSquares } from "../../../numerics/least-squares";
import { defineTask } from "../../task";
import { withLags } from "./regressions";

export interface GrangerTest {
  f: number;
  p: number;
}

/** For each source, whether its lags add to a constant and the receiver's own. NaN for the receiver itself. */
export const grangerRow = defineTask(
  "sdsvar/granger",
  ({ columns, lags }: { columns: Float64Array[]; lags: number }, receiver: number): GrangerTest[] => {
    const [response, ...ownPast] = withLags(columns[receiver], lags);
    const degrees = response.length - 2 * lags - 1;
    return columns.map((source, index) => {
      const regressors = [constantColumn(response.length), ...ownPast, ...withLags(source, lags).slice(1)];
      const sums = index === receiver ? undefined : leastSquares(regressors, response)?.nestedResidualSums;
      const f = sums ? (sums[lags] - sums[2 * lags]) / lags / (sums[2 * lags] / degrees) : NaN;
      return { f, p: fUpperTail(f, lags, degrees) };
    });
  },
);
