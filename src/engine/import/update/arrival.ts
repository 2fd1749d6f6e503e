import type { MarketData } from "../../data/dataset";
import { isoFromDay, lastOnOrBefore } from "../../data/dates";
import { columnOf, type Panel } from "../../data/panel";
import { counted, listInWords } from "../../words";
import { checkData } from "../check/data-check";
import { signedPercent } from "../check/wording";
import { mergedData, type Revisions } from "./merge";
import { overlapsOf } from "./overlap";

const MOST_TOLD = 3;
/** A series with no value this many days before the data's end had stopped already. */
const RECENT = 10;

function lastDayOf(panel: Panel, series: string, arePrices: boolean): number {
  const row = columnOf(panel, series)?.findLastIndex((value) => (arePrices ? value > 0 : !Number.isNaN(value)));
  return panel.dates[row ?? -1] ?? -Infinity;
}

/** The simple return from the last value on or before `since` to the last of all. */
function moveSince({ panel, values }: MarketData, series: string, since: number): number {
  const column = columnOf(panel, series) ?? new Float64Array();
  const start = lastOnOrBefore(panel.dates, since) + 1;
  const last = (some: Float64Array): number => some.findLast((value) => value > 0) ?? NaN;
  if (values === "prices") return last(column) / last(column.subarray(0, start)) - 1;
  const logs = column.subarray(start).map((value) => (values === "returns" ? Math.log1p(value) : value));
  return Math.expm1(logs.reduce((total, value) => total + (value || 0), 0));
}

function datesInWords(older: MarketData, merged: MarketData, newer: Panel): string[] {
  const [before, after] = [older.panel, merged.panel];
  const end = before.dates[before.dates.length - 1];
  const lastDay = (panel: Panel, series: string): number => lastDayOf(panel, series, older.values === "prices");
  const later = after.dates.filter((day) => day > end);
  const others = after.dates.length - before.dates.length - later.length;
  const added = newer.names.filter((series) => !before.names.includes(series));
  const continued = before.names.filter((series) => lastDay(after, series) > end);
  const behind = before.names.filter((series) => !continued.includes(series) && lastDay(before, series) > end - RECENT);
  const moves = (older.values === "series" ? [] : continued)
    .map((series) => ({ series, move: moveSince(merged, series, end) }))
    .filter(({ move }) => Number.isFinite(move))
    .sort((a, b) => Math.abs(b.move) - Math.abs(a.move))
    .slice(0, MOST_TOLD)
    .map(({ series, move }) => `${series} ${signedPercent(move)}`);
  return [
    later.length > 0
      ? `${counted(later.length, "new date")}, to ${isoFromDay(later[later.length - 1])}.`
      : `No date after ${isoFromDay(end)}, where the study ends.`,
    others > 0 && `${counted(others, "earlier date")} added.`,
    added.length > 0 && `New series: ${listInWords(added)}.`,
    later.length > 0 && behind.length > 0 && `Nothing new for ${listInWords(behind)}.`,
    moves.length > 0 && `Largest moves since ${isoFromDay(end)}: ${moves.join(", ")}.`,
  ].filter((sentence) => sentence !== false);
}

export function revisionsInWords(older: MarketData, newer: Panel, { take, rescale }: Revisions): string[] {
  const overlaps = overlapsOf(older.panel, newer, older.values === "prices");
  const revised = overlaps.filter((overlap) => overlap.revised.length > 0);
  if (revised.length === 0) return [];
  const count = revised.reduce((total, overlap) => total + overlap.revised.length, 0);
  const first = revised.reduce((earliest, overlap) => Math.min(earliest, overlap.revised[0]), Infinity);
  const factors = rescale.map(([series, factor]) => `${series} × ${Number(factor.toPrecision(5))}`);
  const unjoined = revised
    .filter(({ shared, revised: days }) => days.length > 1 && days.length > shared / 2)
    .map(({ series }) => series)
    .filter((series) => !rescale.some(([listed]) => listed === series));
  return [
    `${counted(count, "value")} of ${listInWords(revised.map(({ series }) => series))} ${count > 1 ? "differ" : "differs"} from the older data, ` +
      `${count > 1 ? "from" : "on"} ${isoFromDay(first)}; the ${take} ${count > 1 ? "are" : "is"} used.`,
    factors.length > 0 &&
      `Older prices are rescaled by the overlap's constant factor, as after a dividend or a split: ${listInWords(factors)}.`,
    unjoined.length > 0 &&
      `Most shared dates differ for ${listInWords(unjoined)}, and nothing is rescaled: check that both are the same share in the same currency.`,
  ].filter((sentence) => sentence !== false);
}

/** A split or a gap between the two is in neither file, so only the joined data can show it. */
function seamsInWords(older: MarketData, merged: MarketData): string[] {
  const { panel, values } = merged;
  const firstNew = (series: string): string | undefined => {
    const last = lastDayOf(older.panel, series, values === "prices");
    const row = columnOf(panel, series)?.findIndex((value, at) => panel.dates[at] > last && !Number.isNaN(value)) ?? -1;
    return row < 0 ? undefined : isoFromDay(panel.dates[row]);
  };
  return checkData(merged)
    .flags.filter(({ series, date }) => series && date && date === firstNew(series))
    .slice(0, MOST_TOLD)
    .map(({ series, message }) => `${series} ${message}`);
}

/** What the newer prices bring, and what changed since the older data ended. */
export function arrivalInWords(older: MarketData, newer: Partial<MarketData>, revisions: Revisions): string[] {
  if (!newer.panel) return [];
  const essentials = ({ panel, caps, values }: Partial<MarketData>): Partial<MarketData> => ({ panel, caps, values });
  const merged = { ...older, ...mergedData(essentials(older), essentials(newer), revisions) };
  return [
    ...datesInWords(older, merged, newer.panel),
    ...revisionsInWords(older, newer.panel, revisions),
    ...seamsInWords(older, merged),
  ];
}
