import { isMissing, looksLikeNumber } from "../cells/numbers";
import { isClock } from "../cells/times";
import { isBookkeepingHeading, isCounterHeading, isTimeHeading } from "../cells/words";
import { cellAt, filledLength, spread, type Grid } from "../grid";
import type { Body } from "./body";
import { headingOf } from "./long";

const MOST_WORDS = 50;

export function hasNumbers(grid: Grid, rows: number[], column: number): boolean {
  let words = 0;
  for (const row of rows) {
    const cell = cellAt(grid, row, column);
    if (isMissing(cell)) continue;
    if (looksLikeNumber(cell)) return true;
    // One letter is one of CRSP's codes for a missing return.
    if (String(cell).length > 1 && ++words > MOST_WORDS) break;
  }
  if (words <= MOST_WORDS) return false;
  // The words may be an unknown spelling of "missing", before a late listing.
  const cells = spread(rows, 300).map((row) => cellAt(grid, row, column));
  const spellings = new Set(cells.filter((cell) => !isMissing(cell) && !looksLikeNumber(cell)));
  return spellings.size <= 2 && new Set(cells.filter(looksLikeNumber)).size > 2;
}

export function isCounter(grid: Grid, start: number, { rows, dateColumn }: Body, column: number): boolean {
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

/** The column of times of day, if the dates have one beside them. */
export function timeColumnOf(grid: Grid, start: number, { columns, rows }: Body): number | undefined {
  const sample = spread(rows, 20);
  const all = (column: number, test: (cell: string) => boolean): boolean =>
    sample.every((row) => test(String(cellAt(grid, row, column))));
  return columns.find(
    (column) =>
      all(column, isClock) ||
      (all(column, (cell) => /^(\d{1,6}|0\.\d+)$/.test(cell)) && isTimeHeading(headingOf(grid, start, column))),
  );
}
