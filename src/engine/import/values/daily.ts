import { isoFromDay } from "../../data/dates";
import { fieldKind } from "../cells/fields";
import { timeOfDay, timeOrder } from "../cells/times";
import { cellAt } from "../grid";
import type { Layout, Track } from "../layout/layout";
import { glanceAt } from "./glance";

export type ReadTrack = Track & { values: Float64Array };

/** For each day, the positions of its rows from first to last. */
type Bars = Map<number, number[]>;

function hasRepeats(days: Int32Array): boolean {
  const step = Math.sign(days[1] - days[0]);
  const isSorted = step !== 0 && days.every((day, at) => at === 0 || Math.sign(day - days[at - 1]) === step);
  return !isSorted && new Set(days).size < days.length;
}

/** Undefined unless something says in which order a day's rows came. */
function barsOf(layout: Layout, track: Track, notes: Set<string>): Bars | undefined {
  const { grid, timeColumn, tracks } = layout;
  const { rows, days, dateColumn } = track;
  if (!hasRepeats(days)) return undefined;
  const bars: Bars = new Map();
  days.forEach((day, at) => bars.get(day)?.push(at) ?? bars.set(day, [at]));
  const repeated = [...bars].filter(([, own]) => own.length > 1);
  const sortBy = (order: (at: number) => number): boolean => {
    const tells = (own: number[]): boolean =>
      !own.map(order).some(Number.isNaN) && new Set(own.map(order)).size === own.length;
    // Ticks may share a second, but rows that mostly share their times belong to different banks.
    const mostlyTells = (own: number[]): boolean => own.length > 10 && new Set(own.map(order)).size > 0.6 * own.length;
    if (!repeated.every(([, own]) => tells(own) || mostlyTells(own))) return false;
    for (const [, own] of repeated) own.sort((a, b) => order(a) - order(b));
    return true;
  };

  const times = rows.map((row) =>
    timeColumn === undefined ? timeOfDay(cellAt(grid, row, dateColumn)) || 0 : timeOrder(cellAt(grid, row, timeColumn)),
  );
  if (sortBy((at) => times[at])) {
    notes.add("Rows within a day were made into one, with the day's last value and its whole range.");
    return bars;
  }
  // A download during trading hours may end on two snapshots of that day, of which the later has traded more.
  const beside = tracks.filter((other) => other.rows === rows);
  const owner = beside.find(({ column }) => column === track.column)?.name;
  const volume = beside.find((other) => other.name === owner && fieldKind(other.field) === "volume");
  const [[day]] = repeated;
  if (!volume || repeated.length > 1 || days.some((other) => other > day)) return undefined;
  if (!sortBy((at) => glanceAt(grid, { ...volume, rows: [rows[at]] })[0])) return undefined;
  notes.add(`The last date, ${isoFromDay(day)}, comes twice. The row with the larger volume was taken as the later.`);
  return bars;
}

function dayValue(field: string, values: number[]): number {
  const kind = fieldKind(field);
  if (values.length === 0 || kind === "open") return values[0] ?? NaN;
  if (kind === "high" || kind === "low")
    return values.reduce((a, b) => (kind === "high" ? Math.max(a, b) : Math.min(a, b)));
  return values[values.length - 1];
}

/** Turns intraday bars into daily ones. Returns are left as they are, since a day's is not the last of its rows'. */
export function dailyReader(layout: Layout, notes: Set<string>): (track: ReadTrack) => ReadTrack {
  const known = new Map<Int32Array, Bars | undefined>();
  return (track) => {
    if (!known.has(track.days)) known.set(track.days, barsOf(layout, track, notes));
    const bars = known.get(track.days);
    if (!bars || track.values.filter((value) => value < 0).length > track.values.length / 10) return track;
    const valueOf = (own: number[]): number =>
      dayValue(track.field, own.map((at) => track.values[at]).filter(Number.isFinite));
    const rows = [...bars.values()].map((own) => track.rows[own[own.length - 1]]);
    return { ...track, rows, days: Int32Array.from(bars.keys()), values: Float64Array.from(bars.values(), valueOf) };
  };
}
