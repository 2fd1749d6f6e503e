import { InputError } from "../errors";

export const DATE_ORDERS = { dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" } as const;
export type DateOrder = keyof typeof DATE_ORDERS;

export const DECIMAL_MARKS = { point: "Point (1,234.5)", comma: "Comma (1.234,5)" } as const;
export type DecimalMark = keyof typeof DECIMAL_MARKS;

export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16, big-endian",
  "windows-1250": "Windows-1250 (Central European)",
  "windows-1252": "Windows-1252 (Western)",
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const SEPARATORS = {
  tab: "Tab",
  semicolon: "Semicolon",
  comma: "Comma",
  bar: "Vertical bar",
  space: "Space",
} as const;
export type Separator = keyof typeof SEPARATORS;

export const LAYOUTS = {
  wide: "Dates down, banks across",
  long: "One row a bank and date",
  transposed: "Dates across, banks down",
} as const;
export type LayoutKind = keyof typeof LAYOUTS;

export const TABLE_ROLES = {
  prices: "Prices or returns",
  banks: "Bank table",
  caps: "Market caps",
  liabilities: "Liabilities",
  assets: "Total assets (less equity: liabilities)",
  equity: "Book equity",
  regressors: "Further regressors",
  overlays: "Outside indices to compare with",
  ignore: "Not used",
} as const;
export type TableRole = keyof typeof TABLE_ROLES;

export const VALUE_KIND_NAMES = {
  prices: "Prices",
  returns: "Simple returns",
  "log-returns": "Log returns",
  series: "Ready-made series",
} as const;

/** What the user settled about one file or sheet. Whatever is absent is inferred. */
export interface TableOptions {
  role?: TableRole;
  encoding?: Encoding;
  separator?: Separator;
  layout?: LayoutKind;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  field?: string;
  /** Cells that are neither numbers nor a known spelling of "missing" are refused unless this is set. */
  skipUnreadable?: boolean;
  /** The name of a file's only series. */
  name?: string;
  /** Keeps only these series, each under its new name. */
  keep?: [name: string, newName: string][];
}

export type Decidable = Exclude<keyof TableOptions, "keep" | "skipUnreadable" | "role">;

/** What was decided about a table, inferred or given. */
export type Decisions = Pick<TableOptions, Decidable>;

/** A refusal that setting one option would lift. */
export class Question extends InputError {
  constructor(
    message: string,
    readonly option: "dateOrder" | "decimal" | "skipUnreadable",
    /** Each value of the option, with what it would mean. */
    readonly answers: [value: string | boolean, meaning: string][],
  ) {
    super(message);
  }
}
