import { isoFromDay } from "../../data/dates";
import { InputError } from "../../errors";
import { indices } from "../../numerics/statistics";
import { looksLikeNumber } from "../cells/numbers";
import { cellAt, quoted } from "../grid";
import type { Layout } from "../layout/layout";
import { headingOf } from "../layout/long";
import type { ReadTrack } from "./daily";
import type { Conflict } from "./join";

/** Looks at where in the table the two values stand, and refuses it for that cause. */
export function explained({ series, day, values }: Conflict, tracks: ReadTrack[], layout: Layout): InputError {
  const { grid, start } = layout;
  const [one, other] = values.map((value) => {
    const holds = (track: ReadTrack): number =>
      track.values.findIndex((each, at) => each === value && track.days[at] === day);
    const track = tracks.find((each) => each.name === series && holds(each) >= 0) ?? tracks[0];
    return { track, row: track.rows[holds(track)] };
  });
  const date = isoFromDay(day);
  if (one.track.column !== other.track.column) {
    const line = layout.kind === "transposed" ? "rows" : "columns";
    return new InputError(
      `Two ${line}, ${one.track.column + 1} and ${other.track.column + 1}, are both headed ${quoted(series)} but hold different values, as on ${date}. Rename one or delete it.`,
    );
  }
  const places = `${grid.place(one.row)} and ${grid.place(other.row)}`;
  const { days } = one.track;
  if (days.length < 6 || new Set(days).size > 0.75 * days.length) {
    return new InputError(
      `${series} has two different values on ${date}: ${values.join(" and ")}, on ${places}. Delete one, or correct its date.`,
    );
  }
  const cells = (column: number): string[] => [one, other].map(({ row }) => String(cellAt(grid, row, column)));
  const differing = indices(grid.rows[one.row].length).filter((column) => new Set(cells(column)).size > 1);
  const telling = differing.find((column) => !cells(column).every(looksLikeNumber));
  const again = `Many dates come more than once, such as ${date} on ${places}`;
  if (telling === one.track.dateColumn || (layout.timeColumn !== undefined && differing.includes(layout.timeColumn)))
    return new InputError(`${again}, at different times. Give one row a day, or prices in place of returns.`);
  if (telling === undefined)
    return new InputError(
      `${again}, and no column tells those rows apart. Add a ticker column, or keep one table a file.`,
    );
  const heading = headingOf(grid, start, telling) || `column ${telling + 1}`;
  return new InputError(
    `${again}, which differ in ${heading}: ${cells(telling).map(quoted).join(" and ")}. Keep the rows of one of these.`,
  );
}
