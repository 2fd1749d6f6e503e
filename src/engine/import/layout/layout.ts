import { InputError } from "../../errors";
import { indices } from "../../numerics/statistics";
import { listInWords } from "../../words";
import { decideDateOrder } from "../cells/date-order";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { isBookkeepingHeading, isCounterHeading, isDateHeading } from "../cells/words";
import { cellAt, filledLength, widthOf, type Cell, type Grid } from "../grid";
import { requireShape } from "../../data/limits";
import type { DateOrder, LayoutKind, TableOptions } from "../options";
import { datedRows, evenRows, firstDataRow, realignHeading, type Body } from "./body";
import { withJoinedDates } from "./date-parts";
import { readHeadings } from "./headings";
import { groupLongRows, headingOf } from "./long";
import { orient, type DateColumnAt } from "./orientation";

/** One field of one series, wherever its cells are. An empty name or field is one that the table does not give. */
export interface Track {
  name: string;
  field: string;
  column: number;
  rows: number[];
  /** The day of each row. */
  days: Int32Array;
}

export interface Layout {
  kind: LayoutKind;
  grid: Grid;
  tracks: Track[];
  /** Absent where the dates leave no doubt. */
  dateOrder?: DateOrder;
}

function hasNumbers(grid: Grid, rows: number[], column: number): boolean {
  let words = 0;
  for (const row of rows) {
    const cell = cellAt(grid, row, column);
    if (isMissing(cell)) continue;
    if (looksLikeNumber(cell)) return true;
    // One letter is one of CRSP's codes for a missing return.
    if (String(cell).length > 1 && ++words > 50) return false;
  }
  return false;
}

function isCounter(grid: Grid, start: number, { rows, dateColumn }: Body, column: number): boolean {
  const heading = String(grid.rows.findLast((cells, row) => row < start && filledLength(cells) > 1)?.[column] ?? "");
  if (!isBookkeepingHeading(heading) && !isCounterHeading(heading)) return false;
  const values = rows.slice(0, 200).map((row) => String(cellAt(grid, row, column)));
  if (!values.every((value) => /^\d+$/.test(value)))
    return isBookkeepingHeading(heading) && values.every((value) => /^[\d:]*$/.test(value));
  const countsUp = values.every((value, at) => at === 0 || Math.abs(Number(value) - Number(values[at - 1])) === 1);
  const startsLow = Math.min(Number(values[0]), Number(cellAt(grid, rows[rows.length - 1], column))) <= 1;
  return (
    isBookkeepingHeading(heading) ||
    (isCounterHeading(heading) && ((countsUp && startsLow) || (start > 0 && heading === "" && column < dateColumn)))
  );
}

/** Where the date column repeats for each bank, every one dates the columns up to the next. */
function blocksOf(grid: Grid, axes: DateColumnAt[], width: number): { axis: DateColumnAt; columns: number[] }[] {
  const [main] = axes;
  const dateLike = (axis: DateColumnAt): boolean => axis.certain || axis.labelled || (!main.certain && !main.labelled);
  const all = axes.filter((axis) => axis === main || dateLike(axis)).sort((a, b) => a.column - b.column);
  const rest = indices(width).filter((column) => !all.some((axis) => axis.column === column));
  const repeated = all.filter(
    (axis) => axis === main || (axis.reader === main.reader && (axis.sorted > 0.9 || axis.labelled)),
  );
  const datesFollow = repeated.at(-1)?.column === width - 1 && repeated[0].column > 0;
  const everyRow = indices(grid.rows.length);
  const blocks = repeated
    .map((axis, at) => {
      const [after, before] = datesFollow
        ? [repeated[at - 1]?.column ?? -1, axis.column]
        : [at === 0 ? -1 : axis.column, repeated[at + 1]?.column ?? width];
      return { axis, columns: rest.filter((column) => column > after && column < before) };
    })
    .filter(({ columns }) => columns.some((column) => hasNumbers(grid, everyRow, column)));
  return blocks.length > 1 ? blocks : [{ axis: main, columns: rest }];
}

/** Finds the dates, the headings and the series of a table, whatever its form. Numbers are not read yet. */
export function findLayout(source: Grid, options: TableOptions, notes: string[]): Layout {
  const { grid: upright, transposed, dateColumns } = orient(withJoinedDates(source), options.layout);
  const width = widthOf(upright.rows);
  let blocks = blocksOf(upright, dateColumns, width);
  const start = firstDataRow(
    upright,
    blocks.map(({ axis }) => axis),
  );
  if (start < 0)
    throw new InputError("No dates were found near the top of the table. Delete the lines above its headings.");
  const grid = realignHeading(upright, start, blocks[0].axis.column);

  const bodyOf = ({ axis, columns }: (typeof blocks)[number], told: string[]): Body => ({
    dateColumn: axis.column,
    columns,
    rows: datedRows(grid, start, axis, columns, told),
  });
  const whole = { axis: dateColumns[0], columns: blocks.flatMap(({ columns }) => columns) };
  // A long table may carry other dates, such as that of a delisting.
  const hasOtherDates =
    blocks.length > 1 && !blocks.every(({ axis }) => axis.labelled) && !blocks.every(({ axis }) => axis.sorted > 0.99);
  if (hasOtherDates) blocks = [whole];
  const bodies = blocks.map((block) => bodyOf(block, notes)).filter(({ rows }) => rows.length > 0);
  if (bodies.length === 1) bodies[0].rows = evenRows(grid, start, bodies[0].rows, notes);

  const { reader } = blocks[0].axis;
  const dated = bodies.flatMap(({ rows }) => rows);
  const cells = bodies.flatMap(({ rows, dateColumn }) => rows.map((row) => cellAt(grid, row, dateColumn)));
  const headings = grid.rows.slice(0, start).map((row) => row[bodies[0].dateColumn] ?? "");
  const { order, matters } = decideDateOrder(
    { reader, cells, headings, place: (at) => grid.place(dated[at]) },
    options.dateOrder,
  );
  const dayOfCell = new Map<Cell, number>([...new Set(cells)].map((cell) => [cell, reader(cell, order)]));
  requireShape(0, new Set(dayOfCell.values()).size);
  const daysOf = (rows: number[], column: number): Int32Array =>
    Int32Array.from(rows, (row) => dayOfCell.get(cellAt(grid, row, column)) ?? 0);
  const common = { grid, dateOrder: matters ? order : undefined };

  const mayBeLong = bodies.length === 1 && !transposed && options.layout !== "wide";
  const long = mayBeLong ? groupLongRows(grid, start, bodies[0], options.layout === "long") : undefined;
  if (options.layout === "long" && !long)
    throw new InputError("No column says which bank a row belongs to. Add a ticker column, or choose another layout.");
  const candidates = bodies.map((body) => ({
    ...body,
    columns: body.columns.filter(
      (column) => !long?.identifiers.includes(column) && !isCounter(grid, start, body, column),
    ),
  }));
  const valued = candidates.map((body) => ({
    ...body,
    columns: body.columns.filter((column) => hasNumbers(grid, body.rows, column)),
  }));
  if (valued.every(({ columns }) => columns.length === 0))
    throw new InputError("There are dates but no numbers beside them. Check the separator, or export the file again.");

  if (long) {
    const [{ columns, dateColumn }] = valued;
    const tracks = long.groups.flatMap(({ name, field, rows }) => {
      const days = daysOf(rows, dateColumn);
      return (field ? columns.slice(-1) : columns).map((column) => ({
        name,
        field: field ?? (headingOf(grid, start, column) || `Column ${column + 1}`),
        column,
        rows,
        days,
      }));
    });
    return { ...common, kind: "long", tracks };
  }

  // Columns without numbers stay in while the headings are read: a merged name may stand above one.
  const read = readHeadings(
    grid,
    start,
    candidates.map((body, at) => ({
      ...body,
      columns: body.columns.filter(
        (column) => valued[at].columns.includes(column) || headingOf(grid, start, column) !== "",
      ),
    })),
  );
  const empty: string[] = [];
  let position = 0;
  const tracks = candidates.flatMap(({ columns, rows, dateColumn }, at) => {
    const days = daysOf(rows, dateColumn);
    return columns.flatMap((column) => {
      const hasValues = valued[at].columns.includes(column);
      if (!hasValues && headingOf(grid, start, column) === "") return [];
      const heading = read[position++];
      if (!hasValues && !isDateHeading(heading.name)) empty.push([heading.name, heading.field].join(" ").trim());
      return hasValues ? [{ ...heading, column, rows, days }] : [];
    });
  });
  if (empty.some(Boolean)) notes.push(`Left out for holding no numbers: ${listInWords(empty.filter(Boolean))}.`);
  return { ...common, kind: transposed ? "transposed" : "wide", tracks };
}
