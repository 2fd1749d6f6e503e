import { InputError } from "../../../errors";
import type { PeriodKeys } from "../../../sample/period";
import type { Sample } from "../../../sample/sample";
import { counted, listInWords } from "../../../words";
import type { Design, Estimate } from "./estimate";
import type { PairSettings } from "./settings";
import { tailRank } from "./tails";

export const FEWEST_TAIL_DAYS = 10;
/** Ties away from zero matter once they swell a tail by this factor. */
const SWOLLEN = 1.5;

/** Above the median it is the days that are not hits that are rare. */
export function tailDaysOf(days: number, quantile: number): number {
  const hits = tailRank(days, quantile) + 1;
  return Math.min(hits, days - hits);
}

export function requireDays({ observations, start, end }: PeriodKeys, lags: number): void {
  if (observations >= lags + 2) return;
  throw new InputError(
    `The period from ${start} to ${end} has ${counted(observations, "date")}, too few for ${counted(lags, "lag")}. ` +
      "Choose a longer period (--from, --to) or fewer lags (--lags).",
  );
}

export function fewTailDaysWarnings({ observations, start, end }: PeriodKeys, quantile: number): string[] {
  const tailDays = tailDaysOf(observations, quantile);
  if (tailDays >= FEWEST_TAIL_DAYS) return [];
  return [
    `The period from ${start} to ${end} has only ${counted(tailDays, "tail day")} for each bank, and about ` +
      `${FEWEST_TAIL_DAYS} are needed: one coincidence can make a link. Choose a longer period (--from, --to) or a ` +
      "less extreme quantile (--quantile).",
  ];
}

/** The positions of the series whose quantile is a tie at zero, and of those whose tail another tie swells. */
export interface Ties {
  atZero: number[];
  elsewhere: number[];
}

export function findTies({ columns, quantiles }: Design, { edges, hits }: Estimate): Ties {
  const ties: Ties = { atZero: [], elsewhere: [] };
  columns.forEach((column, bank) => {
    const untied = tailRank(column.length, quantiles[bank]) + 1;
    if (edges[bank] === 0 && column.indexOf(0) !== column.lastIndexOf(0)) ties.atZero.push(bank);
    else if (hits[bank] > SWOLLEN * untied + 1) ties.elsewhere.push(bank);
  });
  return ties;
}

/** `where` is empty, or a phrase such as " in some windows". */
export function tieWarnings({ atZero, elsewhere }: Ties, series: string[], where = ""): string[] {
  const told = (banks: number[], fault: string): string[] => {
    const names = listInWords(
      banks.map((bank) => series[bank]),
      12,
    );
    const remedy = "Leave such a bank out (--series), or choose a lower quantile (--quantile).";
    return banks.length > 0 ? [`The tail quantile of ${names} ${fault}, and links can be false. ${remedy}`] : [];
  };
  return [
    ...told(atZero, `is a tie at zero${where}: days without a price change count as tail days`),
    ...told(elsewhere, `is a tie${where}: many more days count as tail days than should`),
  ];
}

export function methodWarnings({ transform }: Sample, { test }: PairSettings): string[] {
  const overlap =
    "Two-day returns overlap, so banks that merely fall on the same day appear to lead each other: in simulations " +
    "with no lead or lag at all, 56% of pairs pass at the 5% level, against 2% with daily returns. " +
    "Check the finding with log returns (--transform return).";
  const untested = "With no test, every pair counts as a link and there are no p-values. Choose a test (--test).";
  return [...(transform === "two-day-return" ? [overlap] : []), ...(test === "none" ? [untested] : [])];
}
