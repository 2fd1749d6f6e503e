import { lastOnOrBefore } from "../../../data/dates";
import { columnOf } from "../../../data/panel";
import { centred, dot, mean, quantile } from "../../../numerics/statistics";
import type { Frequency } from "../../../sample/settings";
import { RECENT_DATES, type Present } from "../present";
import type { Spans } from "../spans";
import { ownPrices, type Prices } from "./track";

export interface Market extends Prices {
  /** Null where the banks' mean stands in. */
  name: string | null;
}

/** An index that moves by the mean log return of the banks that trade on each date. */
function meanIndex(banks: Prices[], days: Int32Array): Prices {
  const [totals, counts] = [new Float64Array(days.length), new Float64Array(days.length)];
  for (const own of banks) {
    for (let row = Math.max(1, lastOnOrBefore(own.days, days[0]) + 1), at = 0; row < own.days.length; row++) {
      while (days[at] < own.days[row]) at++;
      totals[at] += Math.log(own.prices[row] / own.prices[row - 1]);
      counts[at]++;
    }
  }
  let level = 0;
  return { days, prices: totals.map((total, at) => Math.exp((level += total / (counts[at] || 1)))) };
}

/**
 * The market column if it spans the last year of `days`, else the banks' mean. One bank cannot be its own market.
 * @param days The watchlist's rows.
 */
export function marketOf(
  present: Present,
  banks: Prices[],
  days: Int32Array,
  spans: Spans,
  frequency: Frequency,
): Market | undefined {
  const { dataset, roles, dates } = present;
  const column = columnOf(dataset.panel, roles.market ?? "");
  const own = column && ownPrices(column, dataset.panel.dates, dataset.values, frequency);
  const [from, recent] = [days[Math.max(spans.month, days.length - spans.year)], dates.at(-RECENT_DATES) ?? dates[0]];
  if (own && roles.market && own.days[0] <= from && own.days[own.days.length - 1] >= recent) {
    const year = own.prices.subarray(-spans.year);
    if (year.some((price) => price !== year[0])) return { ...own, name: roles.market };
  }
  return banks.length > 1
    ? { ...meanIndex(banks, days.subarray(-2 * (spans.year + spans.quarter))), name: null }
    : undefined;
}

/** Over the bank's own last year of values up to `row`, with the market between the same dates. */
export function exposureOf(
  own: Prices,
  row: number,
  market: Market,
  spans: Spans,
  tail: number,
): { beta: number; mes: number } {
  // A week's last price may come a day before the market's.
  const slack = spans.step === "day" ? 0 : 3;
  const marketOn = (at: number): number => market.prices[lastOnOrBefore(market.days, own.days[at] + slack)] ?? NaN;
  const [banks, markets]: number[][] = [[], []];
  for (let at = Math.max(1, row - spans.year + 1), before = marketOn(at - 1); at <= row; at++) {
    const now = marketOn(at);
    if (!Number.isNaN(before)) {
      banks.push(Math.log(own.prices[at] / own.prices[at - 1]));
      markets.push(Math.log(now / before));
    }
    before = now;
  }
  const deviations = centred(markets);
  const worst = quantile(markets, tail);
  return {
    beta: dot(deviations, banks) / dot(deviations, deviations),
    mes: -mean(banks.filter((_, at) => markets[at] <= worst)),
  };
}
