import { groupingColumns, ROLES, type BankTable } from "../data/bank-table";
import { isoFromDay } from "../data/dates";
import { InputError } from "../errors";
import { decideDateOrder } from "./cells/date-order";
import {
  isDateFor,
  looksLikeDate,
  NUMERIC_DATE_READERS,
  readCompactDate,
  readWrittenDate,
  type DateReader,
} from "./cells/dates";
import { fieldKind, MAIN_KINDS, PRICE_KINDS } from "./cells/fields";
import { isMissing } from "./cells/numbers";
import { isDateHeading, NAME_WORDS, plain, TICKER_WORDS, tidyName } from "./cells/words";
import { cellAt, filledLength, quoted, type Grid } from "./grid";
import { capitalised } from "./layout/orientation";
import type { TableOptions } from "./options";
import type { Trail } from "./read-panel";

const DATE_COLUMNS = ["acquired", "sold"];
const OWN_COLUMNS = ["role", "country", "parent", ...DATE_COLUMNS];

function findHeading({ rows }: Grid): { row: number; ticker: number } | undefined {
  const found = rows.slice(0, 20).flatMap((cells, row) => {
    const ticker = TICKER_WORDS.map((word) => cells.findIndex((cell) => plain(cell) === word)).find(
      (column) => column >= 0,
    );
    return ticker === undefined ? [] : [{ row, ticker }];
  });
  return found.at(0);
}

/** A table with a ticker column, and with no dates or prices among its headings. */
export function looksLikeBankTable(grid: Grid): boolean {
  const heading = findHeading(grid);
  if (!heading) return false;
  const cells = grid.rows[heading.row];
  const tickers = grid.rows
    .slice(heading.row + 1, heading.row + 200)
    .map((row) => row[heading.ticker] ?? "")
    .filter((cell) => cell !== "");
  const belongsToPrices = cells.some(
    (cell) =>
      isDateHeading(cell) ||
      looksLikeDate(cell) ||
      /^\d{5}/.test(String(cell)) ||
      MAIN_KINDS.some((kind) => kind === fieldKind(cell)),
  );
  const datesBelow = tickers.some((cell) => looksLikeDate(cell) || isDateHeading(cell));
  // Two rows of headings, tickers and fields, stand over prices.
  const fieldsBeside = [-1, 1].some((offset) =>
    grid.rows[heading.row + offset]
      ?.slice(heading.ticker + 1)
      .some((cell) => PRICE_KINDS.some((kind) => kind === fieldKind(cell))),
  );
  return !belongsToPrices && !fieldsBeside && !datesBelow && new Set(tickers).size > 0.8 * tickers.length;
}

const readAnyDate: DateReader = (cell, order) =>
  [
    readWrittenDate(cell, order),
    NUMERIC_DATE_READERS.serial(cell),
    readCompactDate(String(cell).length === 8 ? cell : "", "ymd"),
  ].find(Number.isFinite) ?? NaN;

/** "West" and "WEST" make two groups, which is rarely meant. */
function spellingNotes(table: BankTable): string[] {
  return groupingColumns(table).flatMap((column) => {
    const values = [...new Set(table.rows.map((row) => row[table.columns.indexOf(column)]))].filter((value) =>
      /^\D+$/.test(value),
    );
    const keys = values.map((value) => value.normalize("NFKC").toLowerCase().replace(/[\s.]/g, ""));
    const twin = keys.findIndex((key, at) => keys.indexOf(key) < at);
    if (twin < 0) return [];
    return `${quoted(values[keys.indexOf(keys[twin])])} and ${quoted(values[twin])} count as two groups of ${column}. If they are one, spell them alike.`;
  });
}

export function readBankTable(grid: Grid, options: TableOptions, { decisions, notes }: Trail): BankTable {
  const heading = findHeading(grid);
  if (!heading)
    throw new InputError('A bank table needs a column headed "ticker", with the names that the price file uses.');
  const headings = grid.rows[heading.row];
  const nameColumn = headings.findIndex((cell) => NAME_WORDS.slice(0, 8).includes(plain(cell)));
  const titleOf = (column: number): string => {
    if (column === heading.ticker) return "ticker";
    if (column === nameColumn) return "name";
    return OWN_COLUMNS.find((own) => own === plain(headings[column])) ?? String(headings[column]);
  };
  const sources = [
    heading.ticker,
    ...headings.flatMap((cell, column) => (cell !== "" && column !== heading.ticker ? [column] : [])),
  ];
  const columns = sources.map(titleOf);
  const twice = columns.find((column, at) => columns.indexOf(column) !== at);
  if (twice) throw new InputError(`Two columns are headed ${quoted(twice)}. Rename one.`);

  const lines = grid.rows.flatMap((_, row) =>
    row > heading.row && cellAt(grid, row, heading.ticker) !== "" ? [row] : [],
  );
  const refuse = (row: number, fault: string): never => {
    throw new InputError(`${capitalised(grid.place(row))} ${fault}`);
  };
  const rows = lines.map((line) => {
    if (grid.isText && filledLength(grid.rows[line]) > headings.length)
      refuse(line, "has more cells than there are headings. Put a name that holds a separator in quotation marks.");
    return sources.map((column, at) => {
      const text = tidyName(cellAt(grid, line, column));
      if (["parent", "role", ...DATE_COLUMNS].includes(columns[at]) && isMissing(text) && text !== "NA") return "";
      if (DATE_COLUMNS.includes(columns[at]) && text === "NA") return "";
      if (columns[at] !== "role") return text;
      return (
        ROLES.find((role) => plain(role) === plain(text)) ??
        refuse(line, `has the role ${quoted(text)}. Use ${ROLES.join(", ")}, or leave it empty.`)
      );
    });
  });

  const dated = rows.flatMap((row, at) =>
    columns.flatMap((name, column) =>
      DATE_COLUMNS.includes(name) && row[column] ? [{ row, column, line: lines[at] }] : [],
    ),
  );
  if (dated.length > 0) {
    for (const { row, column, line } of dated)
      if (!isDateFor(readAnyDate, row[column]))
        refuse(line, `has ${quoted(row[column])} as the date ${columns[column]}. Write it YYYY-MM-DD.`);
    const cells = dated.map(({ row, column }) => row[column]);
    const { order, matters } = decideDateOrder(
      { reader: readAnyDate, cells, headings: [], place: (at) => grid.place(dated[at].line) },
      options.dateOrder,
    );
    if (matters) decisions.dateOrder = order;
    for (const { row, column } of dated) row[column] = isoFromDay(readAnyDate(row[column], order));
  }

  const byTicker = new Map<string, string[]>();
  rows.forEach((row, at) => {
    if ((byTicker.get(row[0]) ?? row).join("\n") !== row.join("\n"))
      refuse(lines[at], `lists ${row[0]} again with other details. Keep one row a bank.`);
    byTicker.set(row[0], row);
  });
  if (byTicker.size === 0) throw new InputError("The bank table has headings but no banks. Add a row for each.");
  const table = { columns, rows: [...byTicker.values()] };
  notes.push(...spellingNotes(table));
  return table;
}
