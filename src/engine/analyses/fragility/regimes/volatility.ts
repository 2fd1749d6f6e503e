import { columnOf, selectSeries, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { constantColumn, leastSquares } from "../../../numerics/least-squares";
import { indices, mean } from "../../../numerics/statistics";
import type { Sample } from "../../../sample/sample";

/** The column as it stood `days` rows earlier. */
export function lagged(column: Float64Array, days: number): Float64Array {
  return column.map((_, row) => (row < days ? NaN : column[row - days]));
}

export function completeRows(columns: Float64Array[]): number[] {
  return indices(columns[0].length).filter((row) => columns.every((column) => !Number.isNaN(column[row])));
}

function meanOfLiving({ dates, columns }: Panel): Float64Array {
  return new Float64Array(dates.length).map((_, row) =>
    mean(columns.map((column) => column[row]).filter(Number.isFinite)),
  );
}

/** 100 × the size of the bank index's surprise, given its own and the market's last return. NaN where one is missing. */
export function indexVolatility({ panel, roles }: Sample): Float64Array {
  const column = (name?: string): Float64Array | undefined => (name ? columnOf(panel, name) : undefined);
  const index = column(roles.bankIndex) ?? meanOfLiving(selectSeries(panel, roles.banks));
  const market = roles.market === roles.bankIndex ? undefined : column(roles.market);
  const lags = (market ? [index, market] : [index]).map((returns) => lagged(returns, 1));
  const rows = completeRows([index, ...lags]);
  const [response, ...regressors] = [index, ...lags].map((values) => Float64Array.from(rows, (row) => values[row]));
  const fit = leastSquares([constantColumn(rows.length), ...regressors], response);
  if (!fit) {
    throw new InputError(
      "The bank index cannot be regressed on its own and the market's last return: one is flat, they are collinear, or " +
        "they share too few dates. Choose another bank index or market (--bank-index, --market).",
    );
  }
  const volatility = new Float64Array(index.length).fill(NaN);
  rows.forEach((row, position) => (volatility[row] = 100 * Math.abs(fit.residuals[position])));
  return volatility;
}
