import { constantColumn } from "../../../numerics/least-squares";
import { quantileRegression } from "../../../numerics/quantile-regression";
import { centred, dot, quantile, quantileOfSorted, sorted } from "../../../numerics/statistics";

/** By bank, in log returns a day, with losses positive. */
export interface MarketMeasures {
  deltaCoVaR: number[];
  mes: number[];
  beta: number[];
}

/** The rows on which the series is at or below the threshold. */
export function tailRows(values: Float64Array, threshold: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < values.length; row++) if (values[row] <= threshold) rows.push(row);
  return rows;
}

export function meanAt(values: Float64Array, rows: number[]): number {
  let total = 0;
  for (let index = 0; index < rows.length; index++) total += values[rows[index]];
  return total / rows.length;
}

/** A bank's returns with the two quantiles that the measures need, which take a sort to find. */
export interface BankReturns {
  values: Float64Array;
  median: number;
  valueAtRisk: number;
}

export function withQuantiles(values: Float64Array, probability: number): BankReturns {
  const ascending = sorted(values);
  return { values, median: quantileOfSorted(ascending, 0.5), valueAtRisk: quantileOfSorted(ascending, probability) };
}

/** How much further the market's quantile falls when the bank is at its own quantile than at its median. */
export function deltaCoVaR(bank: BankReturns, market: Float64Array, probability: number): number {
  const fit = quantileRegression([constantColumn(market.length), bank.values], market, probability);
  return fit ? fit.coefficients[1] * (bank.median - bank.valueAtRisk) : NaN;
}

export function marketMeasures(banks: BankReturns[], market: Float64Array, probability: number): MarketMeasures {
  const worstDays = tailRows(market, quantile(market, probability));
  const deviations = centred(market);
  const spread = dot(deviations, deviations);
  return {
    deltaCoVaR: banks.map((bank) => deltaCoVaR(bank, market, probability)),
    mes: banks.map(({ values }) => -meanAt(values, worstDays)),
    beta: banks.map(({ values }) => dot(deviations, values) / spread),
  };
}
