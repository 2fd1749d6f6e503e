import { UNDEFINED } from "../charts/format";
import { numericColumns, rowTexts, type Table } from "../charts/table";

/** A table as it goes on paper, in LaTeX, a word processor or the report. */
export interface PrintedTable {
  heads: string[];
  rows: string[][];
  numeric: boolean[];
  /** How many leading columns name a row. A table that is split repeats them. */
  stubs: number;
  /** The first of the rows that sum up the others. */
  summaryRow?: number;
  /** Explains heads that were shortened. */
  notes: string[];
}

export interface TableDesign {
  /** The table is a drawing's data, so the sentences of its tooltips are not part of it. */
  isDrawn?: boolean;
  /** By name. */
  tickers?: Map<string, string>;
  /** Which names give way to their tickers. */
  asTicker?(name: string): boolean;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const MOST_DATES = 60;
const MOST_ROWS = 400;
const MOST_NAMED_HEADS = 5;
const LONGEST_SHORT_HEAD = 6;
const SENTENCE_LENGTH = 50;

/** Why nobody would print this table, if so. */
export function whyNotPrinted({ columns, rows }: Table): string | undefined {
  const isDated = (column: number): boolean => rows.every((row) => ISO_DATE.test(String(row[column])));
  const dated = columns.findIndex((_, column) => column < 2 && isDated(column));
  if (rows.length === 0) return "It has no rows";
  if (dated >= 0 && new Set(rows.map((row) => row[dated])).size > MOST_DATES)
    return "A series of dates is too long to print";
  return rows.length > MOST_ROWS ? `A table of over ${MOST_ROWS} rows is too long to print` : undefined;
}

/** Keeps the columns that the figure shows, under short heads, with numbers as the page writes them. */
export function printedTable(table: Table, { isDrawn, tickers = new Map(), asTicker }: TableDesign = {}): PrintedTable {
  const named = (text: string): string => (asTicker?.(text) ? (tickers.get(text) ?? text) : text);
  const texts = table.rows.map((_, row) => rowTexts(table, row).map(named));
  const isNumeric = numericColumns(table);
  const kept = table.columns.flatMap(({ detail }, column) => {
    const cells = texts.map((row) => row[column]);
    const isBlank = cells.every((cell) => cell === "" || cell === UNDEFINED);
    const isTooltip = isDrawn && isNumeric.includes(true) && cells.every(({ length }) => length > SENTENCE_LENGTH);
    return column === 0 || !(detail || isBlank || isTooltip) ? [column] : [];
  });
  const numeric = kept.map((column) => isNumeric[column]);
  const rows = texts.map((row) => kept.map((column) => row[column]));
  let heads = kept.map((column) => named(table.columns[column].short ?? table.columns[column].label));
  const notes: string[] = [];

  const rowNames = rows.map(([first]) => first);
  const mirrored = heads.filter((head, column) => column > 0 && rowNames.includes(head));
  const banks = heads.filter((head) => tickers.has(head));
  if (mirrored.length > MOST_NAMED_HEADS && mirrored.some(({ length }) => length > LONGEST_SHORT_HEAD)) {
    const numberOf = (name: string): string => (mirrored.includes(name) ? `(${mirrored.indexOf(name) + 1})` : "");
    heads = heads.map((head, column) => (column > 0 && numberOf(head)) || head);
    for (const row of rows) row[0] = `${numberOf(row[0])} ${row[0]}`.trim();
    notes.push("Columns are numbered as the rows are.");
  } else if (banks.length > MOST_NAMED_HEADS) {
    heads = heads.map((head) => tickers.get(head) ?? head);
    notes.push(`${banks.map((name) => `${tickers.get(name)}: ${name}`).join("; ")}.`);
  }
  const summaryRow = table.ids && table.ids.length < rows.length ? table.ids.length : undefined;
  return { heads, rows, numeric, summaryRow, notes, stubs: numeric.length > 2 && !numeric[0] && !numeric[1] ? 2 : 1 };
}

/** The columns of each panel, where a table is split so that each panel's fit. All panels are about as wide. */
export function panelsOf({ heads, stubs }: PrintedTable, fits: (columns: number[]) => boolean): number[][] {
  const all = heads.map((_, column) => column);
  const [repeated, others] = [all.slice(0, stubs), all.slice(stubs)];
  for (let count = 1; ; count++) {
    const start = (panel: number): number => Math.ceil((panel * others.length) / count);
    const panels = Array.from({ length: count }, (_, at) => [...repeated, ...others.slice(start(at), start(at + 1))]);
    if (count >= others.length || panels.every(fits)) return panels;
  }
}
