import { InputError } from "../../errors";
import { indices } from "../../numerics/statistics";
import { isDateFor } from "../cells/dates";
import { isMissing } from "../cells/numbers";
import { filledLength, widthOf, type Grid } from "../grid";
import { MOST_DATES, MOST_SERIES, requireShape } from "../../data/limits";
import type { LayoutKind } from "../options";
import { compareAxes, dateAxisOf, HEAD_ROWS, type DateAxis } from "./date-axis";

export interface DateColumnAt extends DateAxis {
  column: number;
}

export interface Oriented {
  /** With its dates running down. */
  grid: Grid;
  transposed: boolean;
  /** Every column that holds dates, the likeliest axis first. */
  dateColumns: DateColumnAt[];
}

/** Room for every field of the most series. */
const MOST_COLUMNS = 8 * MOST_SERIES;
/** Columns beyond these count as dates only if a glance at their top says so. */
const LEADING_COLUMNS = 30;

function dateColumnsOf({ rows }: Grid, width: number): DateColumnAt[] {
  const found: DateColumnAt[] = [];
  const top = rows.slice(0, HEAD_ROWS);
  for (let column = 0; column < width; column++) {
    const mayBeDates =
      column < LEADING_COLUMNS || column === width - 1 || dateAxisOf(top.map((row) => row[column] ?? ""));
    const axis = mayBeDates ? dateAxisOf(rows.map((row) => row[column] ?? "")) : undefined;
    if (axis) found.push({ ...axis, column });
  }
  return found.sort(compareAxes);
}

/** The first row that is nothing but dates after its labels. */
function dateRowOf({ rows }: Grid): (DateAxis & { row: number }) | undefined {
  for (const [row, cells] of rows.slice(0, HEAD_ROWS).entries()) {
    const axis = dateAxisOf(cells);
    if (!axis || axis.distinct < 2) continue;
    const filled = cells.slice(0, 400).filter((cell) => !isMissing(cell));
    const dated = filled.map((cell) => isDateFor(axis.reader, cell));
    const fromFirst = dated.slice(dated.indexOf(true));
    if (fromFirst.filter(Boolean).length > 0.7 * fromFirst.length) return { ...axis, row };
  }
  return undefined;
}

function transpose(grid: Grid, firstRow: number): Grid {
  const dates = grid.rows[firstRow];
  const kept = grid.rows.slice(firstRow).filter((row) => filledLength(row) > 0);
  const width = widthOf(kept);
  if (kept.length > MOST_COLUMNS || width > MOST_DATES + HEAD_ROWS) requireShape(kept.length, width);
  const uneven = kept.find(
    (row) => filledLength(row) > filledLength(dates) || (row.length < filledLength(dates) && filledLength(row) > 2),
  );
  if (grid.isText && uneven) {
    throw new InputError(
      `${capitalised(grid.place(grid.rows.indexOf(uneven)))} has ${uneven.length} cells where the dates have ${filledLength(dates)}. Give every date a cell, empty if there is no value.`,
    );
  }
  const rows = indices(width).map((column) => kept.map((row) => row[column] ?? ""));
  return { ...grid, rows, isText: false, place: (row) => `column ${row + 1}` };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Finds the dates, and turns the table if they run across it. */
export function orient(grid: Grid, layout?: LayoutKind): Oriented {
  const width = widthOf(grid.rows);
  if (width === 0) throw new InputError("The table is empty. Export it again.");
  const across = layout === undefined || layout === "transposed" ? dateRowOf(grid) : undefined;
  if (!across && width > MOST_COLUMNS) requireShape(width - 1, 0);
  const down = layout === "transposed" ? [] : dateColumnsOf(grid, across ? Math.min(width, LEADING_COLUMNS) : width);
  const [best] = down;
  if (
    across &&
    (!best || (across.certain && !best.certain) || (across.certain === best.certain && across.distinct > best.distinct))
  ) {
    const turned = transpose(grid, across.row);
    return { grid: turned, transposed: true, dateColumns: [{ ...across, column: 0 }] };
  }
  if (best) return { grid, transposed: false, dateColumns: across ? dateColumnsOf(grid, width) : down };
  const isBare = grid.rows.filter((row) => filledLength(row) > 0).length < 2;
  throw new InputError(
    isBare
      ? "There is a heading but no rows of data. Export the file again."
      : "No dates were found. The table needs a column or a row of dates, such as 2024-01-31, beside its values.",
  );
}
