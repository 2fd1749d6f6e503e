import { InputError } from "../../errors";
import { indices } from "../../numerics/statistics";
import { isMissing } from "../cells/numbers";
import { isValueHeading } from "../cells/words";
import { cellAt, widthOf, type Grid } from "../grid";
import type { Edition, LayoutKind, ReadingOptions } from "../options";
import { blocksOf } from "./blocks";
import { datedRows, evenRows, firstDataRow, realignHeading, type Body } from "./body";
import { hasNumbers, isCounter, timeColumnOf } from "./column-kinds";
import { withJoinedDates } from "./date-parts";
import { readHeadings } from "./headings";
import { groupLongRows, headingOf, type LongLayout } from "./long";
import { orient } from "./orientation";
import { rowDays, type RowDays } from "./row-days";
import { firstTable } from "./stacked";

/** One field of one series, wherever its cells are. An empty name or field is one that the table does not give. */
export interface Track {
  name: string;
  field: string;
  column: number;
  dateColumn: number;
  rows: number[];
  /** The day of each row. */
  days: Int32Array;
}

/** What a column that holds no series is. */
export type OtherUse = "dates" | "times" | "names" | "other dates" | "counter" | "text" | "empty" | "stray";

export interface Layout extends Omit<RowDays, "daysOf"> {
  kind: LayoutKind;
  grid: Grid;
  /** The first row of data. */
  start: number;
  tracks: Track[];
  timeColumn?: number;
  /** Every column with a heading or a cell that is in no track. */
  others: { column: number; heading: string; use: OtherUse }[];
}

interface Table {
  grid: Grid;
  start: number;
  daysOf: RowDays["daysOf"];
}

function longTracks({ grid, start, daysOf }: Table, { groups }: LongLayout, { columns, dateColumn }: Body): Track[] {
  const headings = columns.map((column) => headingOf(grid, start, column) || `Column ${column + 1}`);
  return groups.flatMap(({ name, field, rows }) => {
    const days = daysOf(rows, dateColumn);
    const tracks = columns.map((column, at) => ({ name, field: headings[at], column, dateColumn, rows, days }));
    if (!field) return tracks;
    return [{ ...(tracks.find((track) => isValueHeading(track.field)) ?? tracks[tracks.length - 1]), field }];
  });
}

/** Columns without numbers stay in while the headings are read, since a merged name may stand above one. */
function wideTracks({ grid, start, daysOf }: Table, bodies: Body[], valued: Set<number>, edition?: Edition): Track[] {
  const headed = bodies.map((body) => ({
    ...body,
    columns: body.columns.filter((column) => valued.has(column) || headingOf(grid, start, column) !== ""),
  }));
  const headings = readHeadings(grid, start, headed, edition);
  let position = 0;
  return headed.flatMap(({ columns, rows, dateColumn }) => {
    const days = daysOf(rows, dateColumn);
    return columns.map((column) => ({ ...headings[position++], column, dateColumn, rows, days }));
  });
}

/** Finds the dates, the headings and the series of a table, whatever its form. Numbers are not read yet. */
export function findLayout(source: Grid, options: ReadingOptions, notes: string[]): Layout {
  const { grid: joined, parts } = withJoinedDates(firstTable(source, notes));
  const { grid: upright, transposed, dateColumns: axes } = orient(joined, options.layout);
  const width = widthOf(upright.rows);
  const { blocks, dateColumns } = blocksOf(upright, axes, width);
  const start = firstDataRow(
    upright,
    blocks.map(({ axis }) => axis),
  );
  if (start < 0)
    throw new InputError("No dates were found near the top of the table. Delete the lines above its headings.");
  const grid = realignHeading(upright, start, blocks[0].axis.column);
  const bodies = blocks
    .map(({ axis, columns }) => ({
      dateColumn: axis.column,
      columns,
      rows: datedRows(grid, start, axis, columns, notes),
    }))
    .filter(({ rows }) => rows.length > 0);
  const isOneBody = bodies.length === 1;
  if (isOneBody) bodies[0].rows = evenRows(grid, start, bodies[0].rows, notes);
  const { daysOf, ...dating } = rowDays(grid, start, { bodies, reader: blocks[0].axis.reader }, options, notes);
  const table = { grid, start, daysOf };

  const uses = new Map<number, OtherUse>(dateColumns.map((column) => [column, "other dates"]));
  const setAside = (use: OtherUse, test: (column: number, body: Body) => boolean): void => {
    for (const body of bodies) {
      for (const column of body.columns) if (test(column, body)) uses.set(column, use);
      body.columns = body.columns.filter((column) => !uses.has(column));
    }
  };
  for (const column of [...bodies.map(({ dateColumn }) => dateColumn), ...parts.keys()]) uses.set(column, "dates");
  const timeColumn = isOneBody && !transposed ? timeColumnOf(grid, start, bodies[0]) : undefined;
  setAside("times", (column) => column === timeColumn);
  const mayBeLong = isOneBody && !transposed && options.layout !== "wide";
  const long = mayBeLong ? groupLongRows(grid, start, bodies[0], options, timeColumn) : undefined;
  if (options.layout === "long" && !long)
    throw new InputError("No column says which bank a row belongs to. Add a ticker column, or choose another layout.");
  setAside("names", (column) => long?.identifiers.includes(column) === true);
  setAside("text", (column) => long?.words.includes(column) === true);
  setAside("counter", (column, body) => isCounter(grid, start, body, column));
  const valued = new Set(bodies.flatMap(({ columns, rows }) => columns.filter((at) => hasNumbers(grid, rows, at))));
  if (valued.size === 0)
    throw new InputError("There are dates but no numbers beside them. Check the separator, or export the file again.");

  const all = long
    ? longTracks(table, long, { ...bodies[0], columns: [...valued] })
    : wideTracks(table, bodies, valued, options.edition);
  const tracked = new Map(all.map((track) => [track.column, track]));
  const rows = indices(grid.rows.length).slice(start);
  const others = indices(width).flatMap((column) => {
    const track = tracked.get(column);
    if (track && valued.has(column)) return [];
    const own = track && [track.name, track.field].join(" ").trim();
    const heading = parts.get(column) ?? (own || headingOf(grid, start, column));
    const isBlank = !uses.has(column) && rows.every((row) => isMissing(cellAt(grid, row, column)));
    const unexplained = (): OtherUse => (isBlank ? "empty" : hasNumbers(grid, rows, column) ? "stray" : "text");
    return isBlank && heading === "" ? [] : [{ column, heading, use: uses.get(column) ?? unexplained() }];
  });
  const tracks = all.filter(({ column }) => valued.has(column));
  return {
    ...dating,
    kind: long ? "long" : transposed ? "transposed" : "wide",
    grid,
    start,
    tracks,
    timeColumn,
    others,
  };
}
