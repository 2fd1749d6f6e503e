import { InputError } from "../../errors";
import { counted } from "../../words";
import { isDateFor, looksLikeDate, type DateReader } from "../cells/dates";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { isDateHeading } from "../cells/words";
import { cellAt, filledLength, quoted, widthOf, type Cell, type Grid } from "../grid";
import { HEAD_ROWS } from "./date-axis";
import { capitalised, type DateColumnAt } from "./orientation";

/** A date column and the rows that it dates. */
export interface Body {
  dateColumn: number;
  /** The columns that those dates belong to. */
  columns: number[];
  rows: number[];
}

/** A few dated lines above a heading are details of the export, not data. */
const MOST_DATED_TITLES = 3;
const LONGEST_FUSED = 60;

const isText = (cell: Cell): boolean => !isMissing(cell) && !looksLikeNumber(cell);

/** The first row of data; titles and headings are above it. */
export function firstDataRow(grid: Grid, axes: DateColumnAt[]): number {
  const dated = grid.rows
    .slice(0, 4 * HEAD_ROWS)
    .map((cells) => axes.some(({ reader, column }) => isDateFor(reader, cells[column] ?? "")));
  const hasValue = (row: number): boolean =>
    grid.rows[row].some((cell, column) => column !== axes[0].column && looksLikeNumber(cell));
  let first = dated.indexOf(true);
  for (let row = first, datedAbove = 0; row < dated.length && datedAbove <= MOST_DATED_TITLES; row++) {
    const next = dated.indexOf(true, row);
    if (next < 0) break;
    if (dated[row]) datedAbove += hasValue(row) ? MOST_DATED_TITLES + 1 : 0;
    else if (grid.rows[row].filter(isText).length > 1) first = next;
  }
  return first;
}

/** R leaves out the heading above its row names, so the others stand one cell too far left. */
export function realignHeading(grid: Grid, start: number, dateColumn: number): Grid {
  const row = grid.rows.findLastIndex((cells, at) => at < start && filledLength(cells) > 0);
  const heading = grid.rows[row];
  const data = grid.rows.slice(start, start + HEAD_ROWS).filter((cells) => filledLength(cells) > 1);
  if (
    !grid.isText ||
    !heading ||
    widthOf(data) !== heading.length + 1 ||
    data.some((cells) => cells.length !== heading.length + 1)
  )
    return grid;
  // Under a heading of full length, a short row is damaged data.
  if (row > 0 && filledLength(grid.rows[row - 1]) > heading.length) return grid;
  const isShifted =
    dateColumn === 0 ? heading[0] !== "" && !isDateHeading(heading[0]) : isDateHeading(heading[dateColumn - 1]);
  return isShifted ? { ...grid, rows: grid.rows.with(row, ["", ...heading]) } : grid;
}

/** Whether a date ran into the value after it, when the separator between them was lost. */
function isFusedDate(reader: DateReader, cell: Cell): boolean {
  const text = String(cell).slice(0, LONGEST_FUSED);
  const isValue = (rest: string): boolean => isMissing(rest) || looksLikeNumber(rest);
  return [...text].some((_, at) => at > 0 && isDateFor(reader, text.slice(0, at)) && isValue(text.slice(at)));
}

/** A damaged first row would pass for a heading, but headings hold fractions or dates only beside a label. */
function isDataWithoutDate(reader: DateReader, date: Cell, cells: Cell[]): boolean {
  const isData = (cell: Cell): boolean => (looksLikeNumber(cell) ? !/^\d+$/.test(String(cell)) : looksLikeDate(cell));
  return isFusedDate(reader, date) || (!isText(date) && [date, ...cells].some(isData));
}

/** With an undated row of numbers the file is damaged, and leaving the row out would hide that. */
export function datedRows(
  grid: Grid,
  start: number,
  { reader, column }: DateColumnAt,
  columns: number[],
  notes: string[],
): number[] {
  const known = new Map<Cell, boolean>();
  const isDated = (row: number): boolean => {
    const cell = cellAt(grid, row, column);
    if (!known.has(cell)) known.set(cell, isDateFor(reader, cell));
    return known.get(cell) === true;
  };
  const rows: number[] = [];
  for (let row = start; row < grid.rows.length; row++) if (isDated(row)) rows.push(row);
  const headings = new Set(grid.rows.slice(0, start).map((cells) => cells.join("\n")));
  const skipped: number[] = [];
  for (let row = 0; row < grid.rows.length; row++) {
    const date = cellAt(grid, row, column);
    if (row >= start && isDated(row)) continue;
    const cells = columns.map((at) => cellAt(grid, row, at));
    const within = row > rows[0] && row < rows[rows.length - 1];
    const hasNumbers = cells.some(looksLikeNumber);
    const isBrokenDate = /\d.*\d.*\d/.test(String(date)) && String(date).length < 30 && !/\p{L}{5}/u.test(String(date));
    const isDamaged = within
      ? isFusedDate(reader, date)
      : row > 0 && row === start - 1 && isDataWithoutDate(reader, date, cells);
    if (within && headings.has(grid.rows[row].join("\n"))) continue;
    if ((hasNumbers && (within || (isBrokenDate && !isDated(row)))) || isDamaged) {
      const fault = date === "" ? "has values but no date" : `has ${quoted(date)} where a date should be`;
      throw new InputError(`${capitalised(grid.place(row))} ${fault}. Correct the date or delete the row.`);
    }
    if (within && cells.filter(isText).length > 0 && (isDateHeading(date) || cells.every(isText))) {
      throw new InputError(
        `A second table with other headings starts on ${grid.place(row)}. Put each table in a file or sheet of its own.`,
      );
    }
    if (row >= start && (hasNumbers || [date, ...cells].some(isText))) skipped.push(row);
  }
  if (skipped.length > 0) {
    const example = grid.rows[skipped[0]].find((cell) => cell !== "") ?? "";
    notes.push(
      `Passed over ${counted(skipped.length, "undated row")}, from ${grid.place(skipped[0])}: ${quoted(example)}.`,
    );
  }
  return rows;
}

/** A lost or stray separator moves values under the wrong bank, so rows of text must be as long as their heading. */
export function evenRows(grid: Grid, start: number, rows: number[], notes: string[]): number[] {
  if (!grid.isText) return rows;
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(grid.rows[row].length, (counts.get(grid.rows[row].length) ?? 0) + 1);
  const [[commonest]] = [...counts].sort((a, b) => b[1] - a[1]);
  const headings = grid.rows
    .slice(0, start)
    .filter((cells) => filledLength(cells) > 1)
    .slice(-4);
  const width =
    headings.length > 0
      ? Math.max(widthOf(headings), Math.min(commonest, headings[headings.length - 1].length))
      : commonest;
  const refuse = (row: number, remedy: string): never => {
    throw new InputError(
      `${capitalised(grid.place(row))} has ${grid.rows[row].length} cells where ${width} are expected. ${remedy}`,
    );
  };
  const long = rows.find(
    (row) =>
      filledLength(grid.rows[row]) > width ||
      (grid.rows[row].length > Math.max(width, commonest) && (counts.get(grid.rows[row].length) ?? 0) < 3),
  );
  if (long !== undefined) refuse(long, "Remove the stray separator, or put numbers that hold one in quotation marks.");

  const needed =
    headings.length > 0 ? Math.min(width, Math.max(commonest, filledLength(headings[headings.length - 1]))) : width;
  const short = rows.filter((row) => grid.rows[row].length < needed && filledLength(grid.rows[row]) > 1);
  if (short.length === 0) return rows;
  const last = rows[rows.length - 1];
  if (short.length === 1 && short[0] === last && rows.length > 1) {
    notes.push(`Left out ${grid.place(last)}, which is cut short. The download may be incomplete.`);
    return rows.slice(0, -1);
  }
  const dropsEmptyEnds = short.length > 2 && rows.every((row) => grid.rows[row].at(-1) !== "");
  if (!dropsEmptyEnds) refuse(short[0], "Give every column a cell, empty if there is no value.");
  notes.push(
    `${counted(short.length, "row")} end early, from ${grid.place(short[0])}; their last columns are taken as missing.`,
  );
  return rows;
}
