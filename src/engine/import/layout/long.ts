import { fieldKind } from "../cells/fields";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { IDENTIFIER_WORDS, NAME_WORDS, PERMANENT_IDS, plain, TICKER_WORDS } from "../cells/words";
import { cellAt, filledLength, spread, type Cell, type Grid } from "../grid";
import type { Body } from "./body";

export interface LongGroup {
  name: string;
  /** Set where a column, and not the headings, says which field a row holds. */
  field?: string;
  rows: number[];
}

export interface LongLayout {
  groups: LongGroup[];
  /** The columns that say whose row it is. */
  identifiers: number[];
}

/** The last heading above a column, or an earlier one that is a known word, as above a row of units. */
export function headingOf(grid: Grid, start: number, column: number): string {
  const above = grid.rows.slice(0, start).filter((row) => (row[column] ?? "") !== "");
  const isKnown = (row: Cell[]): boolean =>
    filledLength(row) > 2 && (fieldKind(row[column]) !== undefined || IDENTIFIER_WORDS.includes(plain(row[column])));
  return String((above.findLast(isKnown) ?? above.at(-1))?.[column] ?? "");
}

/** Splits a table with one row a bank and date by its banks. Undefined if no column says whose row it is. */
export function groupLongRows(
  grid: Grid,
  start: number,
  { dateColumn, columns, rows }: Body,
  insist: boolean,
): LongLayout | undefined {
  const sample = spread(rows, 300);
  const text = (row: number, column: number): string => String(cellAt(grid, row, column));
  const distinct = (among: number[], ...some: number[]): number =>
    new Set(among.map((row) => some.map((column) => text(row, column)).join("\n"))).size;
  const isWords = (column: number): boolean =>
    sample.filter((row) => !isMissing(text(row, column)) && !looksLikeNumber(text(row, column))).length >
    sample.length / 3;
  const datesRepeat = distinct(rows, dateColumn) < 0.9 * rows.length;
  const isCode = (column: number): boolean =>
    sample.every((row) => /^\d+$/.test(text(row, column))) &&
    (datesRepeat ? distinct(rows, column) < rows.length : distinct(sample, column) === 1);
  const words = columns.filter(isWords);
  const headed = (list: string[]): number | undefined =>
    list
      .map((word) =>
        columns.find(
          (column) => plain(headingOf(grid, start, column)) === word && (words.includes(column) || isCode(column)),
        ),
      )
      .find((column) => column !== undefined);

  const fieldColumn = words.find(
    (column) => datesRepeat && distinct(sample, column) > 1 && sample.every((row) => fieldKind(text(row, column))),
  );
  const others = words.filter((column) => column !== fieldColumn);
  const telling =
    datesRepeat || insist
      ? others.toSorted((a, b) => distinct(rows, dateColumn, b) - distinct(rows, dateColumn, a)).at(0)
      : undefined;
  const named = headed(IDENTIFIER_WORDS);
  const key =
    named !== undefined && named !== fieldColumn ? named : (telling ?? (insist ? columns.find(isCode) : undefined));
  if (key === undefined) return undefined;
  // Compustat numbers a company's share issues apart.
  const issue = columns.filter((column) => plain(headingOf(grid, start, column)) === "iid");
  const label = PERMANENT_IDS.includes(plain(headingOf(grid, start, key)))
    ? (headed([...TICKER_WORDS, ...NAME_WORDS]) ?? key)
    : key;

  const owners = new Map<string, { name: string; byField: Map<string, number[]> }>();
  let lastId = "";
  for (const row of rows) {
    // A pivot table writes each name once, at the top of its rows.
    lastId = text(row, key) || lastId;
    const id = issue.length > 0 ? `${lastId}-${text(row, issue[0])}` : lastId;
    const owner = owners.get(id) ?? { name: id, byField: new Map<string, number[]>() };
    owners.set(id, owner);
    owner.name = text(row, label) || owner.name;
    const field = fieldColumn === undefined ? "" : text(row, fieldColumn);
    if (!owner.byField.get(field)?.push(row)) owner.byField.set(field, [row]);
  }
  const uses = new Map<string, number>();
  for (const { name } of owners.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const groups = [...owners].flatMap(([id, { name, byField }]) =>
    [...byField].map(([field, own]) => ({
      name: uses.get(name) === 1 ? name : `${name} ${id}`,
      field: field || undefined,
      rows: own,
    })),
  );
  const codes = columns.filter(
    (column) => IDENTIFIER_WORDS.includes(plain(headingOf(grid, start, column))) && (column === key || isCode(column)),
  );
  return { groups, identifiers: [key, label, ...issue, ...words, ...codes] };
}
