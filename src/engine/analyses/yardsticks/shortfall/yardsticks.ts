import { mean, sum } from "../../../numerics/statistics";
import { capitalShortfall, longRunShortfall, sizeWeights, type Crisis } from "./capital";
import { meanAcross } from "../mean-across";
import { marketMeasures, withQuantiles, type MarketMeasures } from "./measures";
import { tailSimilarity, type TailSimilarity } from "./tail-similarity";

export interface Totals {
  /** Means over the banks. */
  deltaCoVaR: number;
  mes: number;
  /** The sum over the banks that have one. */
  srisk: number;
  tailSimilarity: number;
}

export interface Yardsticks extends MarketMeasures {
  lrmes: number[];
  srisk: number[];
  tailSimilarity?: TailSimilarity;
  total: Totals;
}

/** A period or a window: returns with none missing, and balance sheets on its last date. */
export interface Stretch {
  banks: Float64Array[];
  /** The banks' mean unless given. */
  market?: Float64Array;
  caps: number[];
  liabilities: number[];
}

export type Calibration = Crisis & { quantile: number };

export function meanOfDefined(values: number[]): number {
  return mean(values.filter(Number.isFinite));
}

/** NaN if none is. */
export function sumOfDefined(values: number[]): number {
  return values.some(Number.isFinite) ? sum(values.filter(Number.isFinite)) : NaN;
}

export function measureYardsticks({ banks, market, caps, liabilities }: Stretch, calibration: Calibration): Yardsticks {
  const returns = banks.map((values) => withQuantiles(values, calibration.quantile));
  const measures = marketMeasures(returns, market ?? meanAcross(banks), calibration.quantile);
  const lrmes = measures.beta.map((beta) => longRunShortfall(beta, calibration));
  const srisk = lrmes.map((loss, bank) => capitalShortfall(loss, caps[bank], liabilities[bank], calibration));
  const similar = tailSimilarity(returns, sizeWeights(caps));
  const total = {
    deltaCoVaR: meanOfDefined(measures.deltaCoVaR),
    mes: meanOfDefined(measures.mes),
    srisk: sumOfDefined(srisk),
    tailSimilarity: similar?.score ?? NaN,
  };
  return { ...measures, lrmes, srisk, tailSimilarity: similar, total };
}

export const FEWEST_TAIL_DAYS = 5;

export function tailDaysOf(rows: number, quantile: number): number {
  return Math.floor((rows - 1) * quantile) + 1;
}

export function thinTailWarnings(rows: number, quantile: number, remedy: string): string[] {
  const tailDays = tailDaysOf(rows, quantile);
  if (tailDays >= FEWEST_TAIL_DAYS) return [];
  return [
    `Only ${tailDays} of ${rows} days ${tailDays === 1 ? "is" : "are"} in the tail, so ΔCoVaR and MES are mostly noise. ` +
      `${remedy} or a higher quantile (--quantile).`,
  ];
}
