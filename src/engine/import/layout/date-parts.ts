import { looksLikeDate, monthNamed } from "../cells/dates";
import { plain, wordSet } from "../cells/words";
import type { Cell, Grid } from "../grid";
import { HEAD_ROWS } from "./date-axis";

const PARTS = {
  year: wordSet("year yr fyear fyearq jahr annee ano anno rok год 年 年份 年度"),
  month: wordSet("month monat mois mes mese miesiac месяц 月 月份"),
  day: wordSet("day tag jour dia giorno dzien день 日"),
  quarter: wordSet("quarter qtr q fqtr quartal trimestre kwartal квартал 季度"),
  period: wordSet("period periode periodo"),
};
type Part = keyof typeof PARTS;

const ROMAN = ["I", "II", "III", "IV"];

function partColumns(cells: Cell[]): Partial<Record<Part, number>> {
  const words = cells.slice(0, HEAD_ROWS).map(plain);
  const found = Object.entries(PARTS).map(([part, known]) => [part, words.findIndex((word) => known.has(word))]);
  return Object.fromEntries(found.filter(([, column]) => column !== -1));
}

/** What follows the year in the date. A part that cannot be read is passed on, so that the date is refused. */
function afterYear(part: Part, text: string): string {
  if (part === "quarter" || (part === "period" && !/^M?\d+$/.test(text))) {
    const digit = /^\D*0?([1-4])\D*$/.exec(text)?.[1];
    return `Q${digit ?? (ROMAN.indexOf(text.toUpperCase()) + 1 || text)}`;
  }
  const number = part === "day" ? text : String(monthNamed(text) || text.replace(/^M|月$/, ""));
  return `-${number.padStart(2, "0")}`;
}

/**
 * Where the year and the month or quarter have a column each and no column has the whole date, the year's becomes that.
 * `parts` are the other columns, which are emptied, with their headings.
 */
export function withJoinedDates(grid: Grid): { grid: Grid; parts: Map<number, string> } {
  const unchanged = { grid, parts: new Map<number, string>() };
  const heading = grid.rows.slice(0, HEAD_ROWS).findIndex((cells) => {
    const { year, month, quarter, period } = partColumns(cells);
    return year !== undefined && (month ?? quarter ?? period) !== undefined;
  });
  const next = grid.rows[heading + 1] ?? [];
  if (heading < 0 || next.some((cell) => looksLikeDate(cell) || /^(19|20)\d\d[01]\d[0-3]\d$/.test(String(cell))))
    return unchanged;
  const others = partColumns(grid.rows[heading]);
  const { year = 0 } = others;
  const wanted: Part[] =
    others.month !== undefined ? ["month", "day"] : others.quarter !== undefined ? ["quarter"] : ["period"];
  const used = wanted.flatMap((part) => (others[part] === undefined ? [] : [{ part, column: others[part] }]));
  // A bare number under "Period" may be a month or a quarter.
  if (wanted[0] === "period" && !/^[MQ]\d/.test(String(next[used[0].column]))) return unchanged;
  const emptied = used.map(({ column }) => column);
  let lastYear = "";
  const rows = grid.rows.map((cells, row) => {
    const text = (column: number): string => String(cells[column] ?? "");
    if (row < heading) return cells;
    // Reports write the year once, beside its first quarter.
    lastYear = text(year) || (text(emptied[0]) && lastYear);
    if (row > heading && !/^\d{4}$/.test(lastYear)) return cells;
    const date =
      row === heading ? "Date" : lastYear + used.map(({ part, column }) => afterYear(part, text(column))).join("");
    return cells.map((cell, column) => (column === year ? date : emptied.includes(column) ? "" : cell));
  });
  return { grid: { ...grid, rows }, parts: new Map(emptied.map((at) => [at, String(grid.rows[heading][at])])) };
}
