import { isoFromDay, lastOnOrBefore } from "../../engine/data/dates";
import type { FetchedSeries } from "./series";

/** Longer than any holiday of the ECB's. */
export const OLDEST_RATE_DAYS = 7;
/** Some exchanges quote in hundredths. */
const HUNDREDTHS: Record<string, string> = { GBp: "GBP", GBX: "GBP", ZAc: "ZAR", ILA: "ILS" };

/** The ECB's reference rates, in units a euro, by currency. */
export type Rates = Map<string, FetchedSeries>;

export const wholeCurrency = (quoted: string): string => HUNDREDTHS[quoted] ?? quoted;

/** The day's rate or the last one before it, never a later one. */
function rateOn(rates: Rates, currency: string, day: number): number {
  if (currency === "EUR") return 1;
  const { days = [], parts = {} } = rates.get(currency) ?? {};
  const row = lastOnOrBefore(days, day);
  return day - days[row] <= OLDEST_RATE_DAYS ? (parts.panel?.[row] ?? NaN) : NaN;
}

/** A price that has no rate is dropped, with a note: it must not stand among the others in its own currency. */
export function converted(
  series: FetchedSeries,
  target: string,
  rates: Rates,
): { series: FetchedSeries; note?: string } | { reason: string } {
  if (!series.currency) return { reason: `Left out: its currency is not known, so it cannot be put in ${target}.` };
  const [own, unit] = [wholeCurrency(series.currency), series.currency in HUNDREDTHS ? 0.01 : 1];
  const factors = Float64Array.from(series.days, (day) =>
    own === target ? unit : (unit * rateOn(rates, target, day)) / rateOn(rates, own, day),
  );
  const unrated = series.days.filter((_, row) => Number.isNaN(factors[row]));
  if (unrated.length === factors.length) return { reason: `Left out: the ECB gave no rate from ${own} to ${target}.` };
  const parts = Object.entries(series.parts).map(([part, values]) => [
    part,
    values.map((value, row) => value * factors[row]),
  ]);
  const span = (): string => `between ${isoFromDay(unrated[0])} and ${isoFromDay(unrated[unrated.length - 1])}`;
  return {
    series: { ...series, currency: target, parts: Object.fromEntries(parts) as FetchedSeries["parts"] },
    note:
      unrated.length > 0
        ? `${unrated.length} of its prices ${span()} have no exchange rate, and are left out.`
        : undefined,
  };
}
