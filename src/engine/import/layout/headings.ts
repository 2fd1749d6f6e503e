import { isMissing } from "../cells/numbers";
import { fieldKind, MAIN_KINDS, PRICE_KINDS, splitHeading } from "../cells/fields";
import { CURRENCY_CODES, IDENTIFIER_WORDS, isDateHeading, plain, tidyName } from "../cells/words";
import { cellAt, type Grid } from "../grid";
import type { Edition } from "../options";
import type { Body } from "./body";
import { companionFields, datastreamFields } from "./companions";

/** What a column's heading says. Either part is empty if it does not. */
export interface Heading {
  name: string;
  field: string;
}

interface HeadingRow {
  /** What stands above the dates. */
  label: string;
  /** One for each column of values. */
  cells: string[];
  /** The same, with each name spread over the columns that follow it, as merged cells are saved. */
  spread: string[];
}

const UNIT = new RegExp(`^[([]?(${CURRENCY_CODES}|\\p{Sc}|%|units?|index|points?)[)\\]]?$`, "u");

function headingRows(grid: Grid, start: number, bodies: Body[]): HeadingRow[] {
  const text = (row: number, column: number): string =>
    tidyName(cellAt(grid, row, column)).replace(/^Unnamed: \d+(_level_\d)?$/, "");
  return grid.rows.slice(0, start).map((_, row) => ({
    label: text(row, bodies[0].dateColumn),
    cells: bodies.flatMap(({ columns }) => columns.map((column) => text(row, column))),
    spread: bodies.flatMap(({ columns, dateColumn }) => {
      let last = bodies.length > 1 && !isDateHeading(text(row, dateColumn)) ? text(row, dateColumn) : "";
      return columns.map((column) => (last = text(row, column) || last));
    }),
  }));
}

/** A wide table may have a bank called LOW or OPEN, so one such word among many does not make a row of fields. */
function holdsFields(cells: string[]): boolean {
  const kinds = cells.map(fieldKind).filter((kind) => kind !== undefined);
  // Statistics offices give the value among its attributes, such as the number of decimals.
  if (cells.some((cell) => plain(cell).startsWith("obsvalue"))) return new Set(cells).size === cells.length;
  const hasMain = kinds.some((kind) => MAIN_KINDS.includes(kind));
  // No two banks have one name, so a price's heading that comes again is a field.
  const prices = cells.filter((cell) => PRICE_KINDS.some((kind) => kind === fieldKind(cell)));
  if (prices.length > 1 && new Set(prices).size === 1) return true;
  return kinds.length === cells.length || (hasMain && (new Set(kinds).size > 2 || 2 * kinds.length >= cells.length));
}

/** Headings such as "AAPL.Close" hold both parts, if most of them split that way. */
function splitHeadings(names: string[]): Heading[] {
  const parts = names.map(splitHeading);
  const found = parts.filter((part) => part !== undefined);
  const kinds = new Set(found.map(({ field }) => fieldKind(field)));
  const worthSplitting = PRICE_KINDS.some((kind) => kinds.has(kind)) && found.length >= 0.6 * names.length;
  return names.map((name, at) => {
    if (!worthSplitting) return { name, field: "" };
    const owner = found.find((part) => name.startsWith(part.name) && /^[\s._]/.test(name.slice(part.name.length)));
    return parts[at] ?? (owner ? { name: owner.name, field: name.slice(owner.name.length + 1) } : { name, field: "" });
  });
}

/** Reads a block of headings, in any order and among titles, into a name and a field for each column of values. */
export function readHeadings(grid: Grid, start: number, bodies: Body[], edition?: Edition): Heading[] {
  const rows = headingRows(grid, start, bodies);
  const count = bodies.reduce((total, { columns }) => total + columns.length, 0);
  const blank = new Array<string>(count).fill("");
  // Fields above the names are merged cells too: then some other row names each column that this one leaves blank.
  const fieldsOf = (row: HeadingRow): string[] =>
    rows.some((other) => rows.indexOf(other) > rows.indexOf(row) && other.cells.every(Boolean))
      ? row.spread
      : row.cells;
  const fieldRow = rows.findLast((row) => holdsFields(fieldsOf(row)));
  const fields = fieldRow ? fieldsOf(fieldRow) : blank;

  const candidates = rows.flatMap((row) => {
    const names = fieldRow || bodies.length > 1 ? row.spread : row.cells;
    const filled = names.filter(Boolean);
    const isUnits = filled.every((name) => UNIT.test(name)) && !isDateHeading(row.label);
    if (row === fieldRow || filled.length === 0 || isUnits || /^(currency|units?)$/.test(plain(row.label))) return [];
    const introduced = row.label === "" || isDateHeading(row.label) || IDENTIFIER_WORDS.includes(plain(row.label));
    // Beside a row of fields, "Source: Yahoo" would otherwise name the series.
    if (fieldRow && !introduced && new Set(filled).size < 2) return [];
    const distinct = new Set(
      names.flatMap((name, at) =>
        name && !(isMissing(name) && name.startsWith("#")) ? [`${name}\n${fields[at]}`] : [],
      ),
    ).size;
    return [{ names, score: distinct + (isDateHeading(row.label) ? 0.5 : introduced ? 0.25 : 0) }];
  });
  const names = candidates.sort((a, b) => b.score - a.score)[0]?.names ?? blank;
  if (fieldRow) return names.map((name, at) => ({ name, field: fields[at] }));
  if (edition === 1) return splitHeadings(names);
  const headings = rows.map(({ cells }) => cells);
  return datastreamFields(headings) ?? companionFields(names) ?? splitHeadings(names);
}
