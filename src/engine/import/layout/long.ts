import { fieldKind } from "../cells/fields";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { IDENTIFIER_WORDS, NAME_WORDS, PERMANENT_IDS, plain, TICKER_WORDS, tidyName } from "../cells/words";
import { cellAt, filledLength, spread, type Cell, type Grid } from "../grid";
import type { ReadingOptions } from "../options";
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
  /** Further columns of text or codes. */
  words: number[];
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
  { layout, edition }: ReadingOptions,
  timeColumn: number | undefined,
): LongLayout | undefined {
  const insist = layout === "long";
  const moment = timeColumn === undefined ? [dateColumn] : [dateColumn, timeColumn];
  const sample = spread(rows, 300);
  const text = (row: number, column: number): string => String(cellAt(grid, row, column));
  const distinct = (among: number[], ...some: number[]): number =>
    new Set(among.map((row) => some.map((column) => text(row, column)).join("\n"))).size;
  const isWords = (column: number): boolean =>
    sample.filter((row) => !isMissing(text(row, column)) && !looksLikeNumber(text(row, column))).length >
    sample.length / 3;
  const datesRepeat = distinct(rows, ...moment) < 0.9 * rows.length;
  const isCode = (column: number): boolean =>
    sample.every((row) => /^\d+$/.test(text(row, column))) &&
    (datesRepeat ? distinct(rows, column) < rows.length : distinct(sample, column) === 1);
  const words = columns.filter(isWords);
  const headings = columns.map((column) => plain(headingOf(grid, start, column)));
  // An exchange's "series" is a class of listing, such as EQ, and no name.
  const isClass = (word: string, column: number): boolean =>
    word === "series" && !datesRepeat && edition !== 1 && sample.every((row) => text(row, column).length <= 2);
  const headed = (list: string[]): number | undefined =>
    list
      .map((word) =>
        columns.find(
          (column, at) => headings[at] === word && (words.includes(column) || isCode(column)) && !isClass(word, column),
        ),
      )
      .find((column) => column !== undefined);

  const fieldColumn = words.find(
    (column) => datesRepeat && distinct(sample, column) > 1 && sample.every((row) => fieldKind(text(row, column))),
  );
  const others = words.filter((column) => column !== fieldColumn);
  const named = headed(IDENTIFIER_WORDS);
  const beside = fieldColumn === undefined ? moment : [...moment, fieldColumn];
  const tellingColumns = (): number[] => {
    if (!datesRepeat && !insist) return [];
    const fewValues = (column: number): boolean => isCode(column) && distinct(rows, column) <= rows.length / 2;
    const pool = [
      ...others,
      ...columns.filter((column) => fewValues(column) && !fieldKind(headingOf(grid, start, column))),
    ];
    // Statistics offices spread a series' key over several columns. Each is taken while it tells more rows apart.
    const chosen: number[] = [];
    for (let told = distinct(rows, ...beside); told < rows.length;) {
      const counts = pool.map((column) => distinct(rows, ...beside, ...chosen, column));
      const most = Math.max(0, ...counts);
      if (most < 1.1 * told) break;
      chosen.push(pool[counts.indexOf((told = most))]);
    }
    // Whole numbers name the rows only if they leave no date twice, as prices and volumes would not.
    const isSound = chosen.every((column) => others.includes(column)) || isKeyed(chosen);
    if (chosen.length > 0 && isSound) return chosen;
    return insist
      ? [...others, ...columns.filter(isCode)].slice(0, 1)
      : fieldColumn === undefined
        ? []
        : others.slice(0, 1);
  };
  const isKeyed = (some: number[]): boolean =>
    distinct(rows, ...beside, ...some) > 0.98 * rows.length &&
    distinct(rows, ...some) <= (3 * rows.length) / distinct(rows, ...moment);
  const [key, ...subkeys] = named !== undefined && named !== fieldColumn ? [named] : tellingColumns();
  if (key === undefined) return undefined;
  // Compustat numbers a company's share issues apart.
  const issue = columns.filter((column) => plain(headingOf(grid, start, column)) === "iid");
  const label = PERMANENT_IDS.includes(plain(headingOf(grid, start, key)))
    ? (headed([...TICKER_WORDS, ...NAME_WORDS]) ?? key)
    : key;

  const owners = new Map<string, { name: string; byField: Map<string, number[]> }>();
  const tidied = new Map<Cell, string>();
  const nameAt = (row: number, column: number): string => {
    const cell = cellAt(grid, row, column);
    if (!tidied.has(cell)) tidied.set(cell, tidyName(cell));
    return tidied.get(cell) ?? "";
  };
  let lastId = "";
  for (const row of rows) {
    // A pivot table writes each name once, at the top of its rows.
    lastId = nameAt(row, key) || lastId;
    const whole = subkeys.reduce((joined, column) => `${joined}.${nameAt(row, column)}`, lastId);
    const id = issue.length > 0 ? `${whole}-${text(row, issue[0])}` : whole;
    const owner = owners.get(id) ?? { name: id, byField: new Map<string, number[]>() };
    owners.set(id, owner);
    if (subkeys.length === 0) owner.name = nameAt(row, label) || owner.name;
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
  const identifiers = [key, ...subkeys, label, ...issue, ...codes, ...(fieldColumn === undefined ? [] : [fieldColumn])];
  return { groups, identifiers, words };
}
