import { isoFromDay } from "../../../data/dates";
import { InputError } from "../../../errors";
import { indices } from "../../../numerics/statistics";
import { analysedStep } from "../../../sample/frequency";
import type { LeftOut } from "../../../sample/period";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { paddingNotes, presentOf, reasonForEnd } from "../present";
import { changeSince, type WatchChange } from "./changes";
import { marketOf } from "./market";
import { remarksOn, spanNotes } from "./remarks";
import type { WatchSettings } from "./settings";
import { spansOf, spansOfChange, type Span, type Spans } from "../spans";
import { standingOn, type Standing } from "./standing";
import { ownPrices, thinned, trackOf, type Measure, type Prices } from "./track";
import { breadthOf, type Breadth, type Strain } from "./usual";

export interface Stop {
  series: string;
  /** Of its last value. */
  date: string;
  /** Then, from its year's high. */
  drawdown: number;
}

/** Lists are by bank, in the order of `series`, unless they hold names. */
export interface WatchResult extends Findings, Omit<Standing, "past" | "order"> {
  date: string;
  series: string[];
  /** The bank under most strain first. */
  order: string[];
  /** Before `date` after a holiday or a halt. */
  lastDate: string[];
  usualVolatility: number[];
  volatilityRatio: number[];
  strain: Strain[];
  unusual: Measure[][];
  /** The banks outside their usual range, in order. */
  strained: string[];
  breadth: Breadth;
  calm: boolean;
  /** The last year's prices, over their highest. */
  sparklines: number[][];
  changes: Partial<Record<Span, WatchChange>>;
  stopped: string[];
  stops: Stop[];
  leftOut: LeftOut[];
  /** Null where the banks' mean stands in. */
  market: string | null;
  spans: Spans;
}

function sparkline({ prices }: Prices, { year }: Spans): number[] {
  const recent = prices.subarray(-year);
  const high = Math.max(...recent);
  return Array.from(recent, (price) => price / high);
}

export function run({ dataset: whole }: Context, settings: WatchSettings): WatchResult {
  if (whole.values === "series") {
    throw new InputError(
      "The watchlist needs prices or returns, and these values are read as ready-made series. " +
        "Load prices, or say what the values are (--values).",
    );
  }
  const present = presentOf(whole, settings);
  const { dataset, banks, lastDays, trading } = present;
  const spans = spansOf(analysedStep(present.dates, settings.frequency));
  const { days } = thinned({ days: present.dates, prices: new Float64Array(present.dates.length) }, settings.frequency);
  const today = days[days.length - 1];
  const prices = banks.columns.map((column) => ownPrices(column, banks.dates, dataset.values, settings.frequency));

  const all = indices(prices.length);
  const isTrading = (bank: number): boolean => trading.includes(banks.names[bank]);
  const listed = all.filter((bank) => isTrading(bank) && prices[bank].days.length >= spans.fewest);
  if (listed.length === 0) {
    const most = Math.max(...all.filter(isTrading).map((bank) => prices[bank].days.length));
    throw new InputError(
      `The watchlist needs ${spans.fewest} days of a bank that is still trading, and the most by ${isoFromDay(today)} is ${most}. ` +
        "Load a longer history, or choose a later date (--as-of).",
    );
  }
  const stopped = all.filter((bank) => !isTrading(bank) && lastDays[bank] >= (days.at(-spans.quarter) ?? days[0]));
  const absence = (bank: number): string =>
    isTrading(bank)
      ? `has ${counted(prices[bank].days.length, "value")} where ${spans.fewest} are needed`
      : reasonForEnd(lastDays[bank]);

  const series = listed.map((bank) => banks.names[bank]);
  const tracks = listed.map((bank) => trackOf(prices[bank], spans));
  const market = marketOf(present, prices, days, spans, settings.frequency);
  const watched = { dataset, series, tracks, market, spans, settings };
  const now = standingOn(today, watched);
  const changes = spansOfChange(spans)
    .filter((span) => days.length > spans[span] + spans.month)
    .map((span) => [span, changeSince(days[days.length - 1 - spans[span]], now, watched)] as const);
  const { past, order, ...measures } = now;
  const breadth = breadthOf(order.map((bank) => past[bank].strain));
  const remarks = remarksOn(
    watched,
    now,
    changes.map(([, change]) => change),
    today,
  );
  const unusable = present.roles.market && !market?.name;
  return {
    ...{ date: isoFromDay(today), series, order: order.map((bank) => series[bank]), ...measures },
    lastDate: listed.map((bank) => isoFromDay(lastDays[bank])),
    usualVolatility: past.map(({ usualVolatility }) => usualVolatility),
    volatilityRatio: past.map(({ usualVolatility }, bank) =>
      usualVolatility > 0 ? now.volatility[bank] / usualVolatility : NaN,
    ),
    strain: past.map(({ strain }) => strain),
    unusual: past.map(({ unusual }) => unusual),
    strained: order.filter((bank) => past[bank].strain === "strained").map((bank) => series[bank]),
    ...{ breadth, calm: breadth === "calm", changes: Object.fromEntries(changes) },
    sparklines: tracks.map((track) => sparkline(track, spans)),
    stopped: stopped.map((bank) => banks.names[bank]),
    stops: stopped.map((bank) => ({
      series: banks.names[bank],
      date: isoFromDay(lastDays[bank]),
      drawdown: (sparkline(prices[bank], spans).at(-1) ?? NaN) - 1,
    })),
    leftOut: all
      .filter((bank) => !listed.includes(bank))
      .map((bank) => ({ series: banks.names[bank], reason: absence(bank) })),
    ...{ market: market?.name ?? null, spans, warnings: remarks.warnings },
    notes: [
      ...spanNotes(spans),
      ...paddingNotes(present),
      ...(unusable
        ? [`The market, ${present.roles.market}, lacks the last year's moves, so MES and SRISK do without it.`]
        : []),
      ...remarks.notes,
    ],
  };
}
