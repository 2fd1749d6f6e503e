import { indices } from "../../numerics/statistics";
import { isDateFor } from "../cells/dates";
import { isMissing } from "../cells/numbers";
import { cellAt, spread, type Cell, type Grid } from "../grid";
import { firstDataRow } from "./body";
import { hasNumbers } from "./column-kinds";
import type { DateColumnAt } from "./orientation";

/** A date column and the columns that it dates. */
export interface Block {
  axis: DateColumnAt;
  columns: number[];
}

/** Where the date column repeats for each bank, every one dates the columns up to the next. */
export function blocksOf(grid: Grid, axes: DateColumnAt[], width: number): { blocks: Block[]; dateColumns: number[] } {
  const [main] = axes;
  const everyRow = indices(grid.rows.length);
  const body = everyRow.slice(Math.max(0, firstDataRow(grid, [main])));
  const cellsOf = ({ column }: DateColumnAt): Cell[] =>
    body.map((row) => cellAt(grid, row, column)).filter((cell) => !isMissing(cell));
  // A date among the titles does not make dates of the prices below it.
  const holdsDates = (axis: DateColumnAt): boolean => {
    const cells = spread(cellsOf(axis), 40);
    if (cells.length === 0) return axis.distinct > 2;
    return 2 * cells.filter((cell) => isDateFor(axis.reader, cell)).length > cells.length;
  };
  const dateLike = (axis: DateColumnAt): boolean => axis.certain || axis.labelled || (!main.certain && !main.labelled);
  const all = axes
    .filter((axis) => axis === main || (dateLike(axis) && holdsDates(axis)))
    .sort((a, b) => a.column - b.column);
  const dateColumns = all.map(({ column }) => column);
  const rest = indices(width).filter((column) => !dateColumns.includes(column));
  const whole = { blocks: [{ axis: main, columns: rest }], dateColumns };
  // A long table's dates repeat, and so do the other dates that it may carry, such as that of a listing.
  const hasEachDateOnce = (axis: DateColumnAt): boolean => new Set(cellsOf(axis)).size >= 0.8 * cellsOf(axis).length;
  if (all.length === 1 || !hasEachDateOnce(main)) return whole;

  const repeated = all.filter(
    (axis) =>
      axis === main || (axis.reader === main.reader && (axis.sorted > 0.9 || axis.labelled) && hasEachDateOnce(axis)),
  );
  const datesFollow = repeated.at(-1)?.column === width - 1 && repeated[0].column > 0;
  const blocks = repeated
    .map((axis, at) => {
      const [after, before] = datesFollow
        ? [repeated[at - 1]?.column ?? -1, axis.column]
        : [at === 0 ? -1 : axis.column, repeated[at + 1]?.column ?? width];
      return { axis, columns: rest.filter((column) => column > after && column < before) };
    })
    .filter(({ columns }) => columns.some((column) => hasNumbers(grid, everyRow, column)));
  const areAlike = blocks.every(({ axis }) => axis.labelled) || blocks.every(({ axis }) => axis.sorted > 0.99);
  return blocks.length > 1 && areAlike ? { blocks, dateColumns } : whole;
}
