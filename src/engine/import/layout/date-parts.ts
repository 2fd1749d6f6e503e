import { looksLikeDate } from "../cells/dates";
import { plain } from "../cells/words";
import type { Cell, Grid } from "../grid";
import { HEAD_ROWS } from "./date-axis";

const PARTS = [
  ["year", "jahr", "annee", "ano", "anno", "rok"],
  ["month", "monat", "mois", "mes", "mese", "miesiac"],
  ["day", "tag", "jour", "dia", "giorno", "dzien"],
];

const partColumns = (cells: Cell[]): number[] =>
  PARTS.map((words) => cells.findIndex((cell) => words.includes(plain(cell))));

/** Where the year, month and day have a column each and no column has the whole date, the year's becomes that. */
export function withJoinedDates(grid: Grid): Grid {
  const heading = grid.rows
    .slice(0, HEAD_ROWS)
    .findIndex((cells) => !partColumns(cells.slice(0, HEAD_ROWS)).slice(0, 2).includes(-1));
  if (heading < 0 || grid.rows[heading + 1]?.some(looksLikeDate)) return grid;
  const columns = partColumns(grid.rows[heading]).filter((column) => column >= 0);
  const rows = grid.rows.map((cells, row) => {
    const parts = columns.map((column) => String(cells[column] ?? ""));
    if (row !== heading && !/^\d{4}$/.test(parts[0])) return cells;
    const date = row === heading ? "Date" : parts.map((part) => part.padStart(2, "0")).join("-");
    return cells.map((cell, column) => (column === columns[0] ? date : columns.includes(column) ? "" : cell));
  });
  return { ...grid, rows };
}
