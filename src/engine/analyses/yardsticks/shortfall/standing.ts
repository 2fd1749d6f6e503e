import { CLAIM_LEVEL, holm } from "../../../inference/claims";
import { studentTwoSided } from "../../../numerics/distributions";
import { indices, mean, standardDeviation } from "../../../numerics/statistics";
import { meanAcross } from "../mean-across";
import { marketMeasures, withQuantiles, type MarketMeasures } from "./measures";
import { FEWEST_TAIL_DAYS, meanOfDefined, tailDaysOf, type Stretch } from "./yardsticks";

/** By bank: 1 or −1 if it is above or below the average bank by more than noise, and else 0. */
export type Standing = Record<"deltaCoVaR" | "mes", number[]>;

const MOST_PARTS = 30;

function lessAverage(values: number[]): number[] {
  const average = meanOfDefined(values);
  return values.map((value) => value - average);
}

/**
 * Measures consecutive parts of the period, each with a tail day at least, and gives each bank's distances from the
 * average a t test, which parts of unequal volatility only make cautious. Holm's rule allows for the number of banks.
 */
export function standingOf(
  { banks, market = meanAcross(banks) }: Stretch,
  whole: MarketMeasures,
  quantile: number,
): Standing {
  const count = Math.min(MOST_PARTS, tailDaysOf(market.length, quantile));
  if (count < FEWEST_TAIL_DAYS) return { deltaCoVaR: banks.map(() => 0), mes: banks.map(() => 0) };
  const parts = indices(count).map((part) => {
    const rows = (column: Float64Array): Float64Array =>
      column.subarray(Math.floor((part * column.length) / count), Math.floor(((part + 1) * column.length) / count));
    return marketMeasures(
      banks.map((column) => withQuantiles(rows(column), quantile)),
      rows(market),
      quantile,
    );
  });
  const judge = (key: keyof Standing): number[] => {
    const distances = parts.map((part) => lessAverage(part[key]));
    const pValues = lessAverage(whole[key]).map((overall, bank) => {
      const own = distances.map((distance) => distance[bank]).filter(Number.isFinite);
      if (own.length < FEWEST_TAIL_DAYS || !(overall * mean(own) > 0)) return 1;
      return studentTwoSided((mean(own) * Math.sqrt(own.length)) / standardDeviation(own), own.length - 1);
    });
    const adjusted = holm(pValues);
    return lessAverage(whole[key]).map((overall, bank) => (adjusted[bank] <= CLAIM_LEVEL ? Math.sign(overall) : 0));
  };
  return { deltaCoVaR: judge("deltaCoVaR"), mes: judge("mes") };
}
