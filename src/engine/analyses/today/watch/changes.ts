import { isoFromDay, lastOnOrBefore } from "../../../data/dates";
import { lastOf } from "../../../sample/frequency";
import { standingOn, type Standing, type Watched } from "./standing";

/** Since an earlier date, by bank. */
export interface WatchChange {
  since: string;
  return: number[];
  /** Places climbed towards the top of the order, among today's banks. */
  places: number[];
  /** Now less then. */
  volatility: number[];
  leverage?: number[];
  srisk?: number[];
  /** Banks that have left their usual range, and those that are back in it, in today's order. */
  newlyStrained: string[];
  eased: string[];
}

export function changeSince(day: number, now: Standing, watched: Watched): WatchChange {
  const then = standingOn(day, watched);
  const less = (values: number[], earlier: number[]): number[] => values.map((value, bank) => value - earlier[bank]);
  const placesIn = ({ order, return20 }: Standing): number[] =>
    return20.map((value, bank) => (Number.isNaN(value) ? NaN : order.indexOf(bank)));
  const went = (from: string, to: string): string[] =>
    now.order
      .filter((bank) => then.past[bank].strain === from && now.past[bank].strain === to)
      .map((bank) => watched.series[bank]);
  return {
    since: isoFromDay(day),
    return: watched.tracks.map(({ days, prices }) => lastOf(prices) / (prices[lastOnOrBefore(days, day)] ?? NaN) - 1),
    places: less(placesIn(then), placesIn(now)),
    volatility: less(now.volatility, then.volatility),
    leverage: now.leverage && then.leverage && less(now.leverage, then.leverage),
    srisk: now.srisk && then.srisk && less(now.srisk, then.srisk),
    newlyStrained: went("usual", "strained"),
    eased: went("strained", "usual"),
  };
}
