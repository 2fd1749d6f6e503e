import { quantile } from "../../numerics/statistics";
import { fieldKind, MAIN_KINDS } from "../cells/fields";
import type { Layout, Track } from "../layout/layout";
import type { DecimalMark } from "../options";
import { glanceAt } from "./glance";

const MOST_COLUMNS = 12;
const FEWEST_ROWS = 20;
/** A day's high is rarely this far above its low. */
const WIDEST_RANGE = 1.15;
/** A day opens much nearer to the last close than it closes to the last open. */
const CLEARLY_NEARER = 2;

/** Which of one bank's columns, each in order of date, are its open, high, low and close. */
function findBars(columns: number[][]): Record<string, number> | undefined {
  const all = columns.map((_, column) => column);
  const isAbove = (upper: number, lower: number): boolean =>
    upper !== lower && columns[upper].every((value, row) => value >= columns[lower][row]);
  const distance = (a: number, b: number, lag: number): number =>
    quantile(
      columns[a].slice(lag).map((value, row) => Math.abs(Math.log(value / columns[b][row]))),
      0.5,
    );
  for (const high of all) {
    for (const low of all.filter(
      (other) => isAbove(high, other) && distance(high, other, 0) < Math.log(WIDEST_RANGE),
    )) {
      const between = all.filter((column) => isAbove(high, column) && isAbove(column, low));
      const [best] = between
        .flatMap((open) => between.map((close) => ({ open, close, gap: distance(open, close, 1) })))
        .filter(({ open, close, gap }) => open !== close && CLEARLY_NEARER * gap < distance(close, open, 1))
        .sort((a, b) => a.gap - b.gap);
      if (best) return { Open: best.open, High: high, Low: low, Close: best.close };
    }
  }
  return undefined;
}

/**
 * Without headings, or with them in an unknown language, one bank's open, high, low and close would pass for four banks.
 * They are told by their values instead, and get those fields.
 */
export function withBarFields({ grid, tracks, kind }: Layout, notes: string[]): Track[] {
  const isLong = kind === "long";
  const own = tracks.filter(({ rows }) => rows === tracks[0].rows);
  const isKnown = tracks.some(({ field }) => (isLong ? MAIN_KINDS.some((main) => main === fieldKind(field)) : field));
  if (isKnown || own.length < 4 || own.length > MOST_COLUMNS || own[0].rows.length < FEWEST_ROWS) return tracks;
  const valuesWith = (mark: DecimalMark): number[][] => own.map((track) => glanceAt(grid, track, mark));
  const bars = findBars(valuesWith("point")) ?? findBars(valuesWith("comma"));
  if (!bars) return tracks;
  const headingOf = ({ name, field, column }: Track): string => (isLong ? field : name) || `Column ${column + 1}`;
  const fields = new Map(
    Object.entries(bars).map(([field, at]) => [own[at].column, `${field} (${headingOf(own[at])})`]),
  );
  notes.push(
    `No heading names a price, but the values move as a bank's open, high, low and close, with ${headingOf(own[bars.Close])} as the close. ` +
      "If the columns are different banks, choose that layout (--layout wide).",
  );
  return tracks.map((track) => ({
    ...track,
    name: isLong ? track.name : "",
    field: fields.get(track.column) ?? headingOf(track),
  }));
}
