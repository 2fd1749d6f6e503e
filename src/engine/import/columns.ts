import { counted, listInWords } from "../words";
import { fieldKind, isCompustatPrice } from "./cells/fields";
import type { Layout, OtherUse, Track } from "./layout/layout";
import { headingOf } from "./layout/long";

/** What became of one column of a table, or of one row where the dates run across. */
export interface ColumnAccount {
  /** From 0. */
  column: number;
  heading: string;
  use: OtherUse | "read" | "range" | "factor" | "field" | "unwanted" | "queried";
  /** The series that it gave, or would have given. */
  series: string[];
}

const LEFT_OUT: Partial<Record<ColumnAccount["use"], string>> = {
  field: "as other fields",
  empty: "for holding no numbers",
  text: "as text",
  "other dates": "as further dates",
  counter: "as row numbers or bookkeeping",
  stray: "for having numbers only in undated rows",
  unwanted: "by choice",
  queried: "for not behaving like prices",
};

const MOST_HEADINGS_TOLD = 20;

export function columnsInWords(accounts: ColumnAccount[]): string {
  const unused = accounts.filter(({ use }) => use in LEFT_OUT).length;
  return `${unused > 0 ? `${accounts.length - unused} of` : "All"} ${counted(accounts.length, "column")} are used.`;
}

/** One account for every column that has a heading or a cell. `named` are the wanted tracks, under their final names. */
export function accountsOf(layout: Layout, named: Track[], read: Track[], ranges: Track[]): ColumnAccount[] {
  const accounts = new Map<number, ColumnAccount>();
  for (const { column, name, field } of layout.tracks) {
    if (accounts.has(column)) continue;
    const own = layout.kind === "long" ? headingOf(layout.grid, layout.start, column) : [name, field].join(" ").trim();
    accounts.set(column, { column, heading: own, use: "unwanted", series: [] });
  }
  const mark = (tracks: Track[], use: ColumnAccount["use"]): void => {
    for (const { column, name } of tracks) {
      const account = accounts.get(column);
      if (account?.use === use) account.series.push(name);
      else if (account) Object.assign(account, { use, series: [name] });
    }
  };
  mark(named, "field");
  if (read.some(({ field }) => isCompustatPrice(field)))
    mark(
      named.filter(({ field }) => fieldKind(field) === "factor"),
      "factor",
    );
  mark(ranges, "range");
  mark(read, "read");
  const others = layout.others.map((other) => ({ ...other, series: [] }));
  return [...accounts.values(), ...others].sort((a, b) => a.column - b.column);
}

/** A sentence for each reason. A queried column has one of its own. */
export function leftOutInWords(accounts: ColumnAccount[]): string[] {
  return Object.entries(LEFT_OUT).flatMap(([use, reason]) => {
    const headings = accounts
      .filter((account) => account.use === use)
      .map(({ heading, column }) => heading || `column ${column + 1}`);
    if (headings.length === 0 || use === "queried") return [];
    return `Left out ${reason}: ${listInWords([...new Set(headings)], MOST_HEADINGS_TOLD)}.`;
  });
}
