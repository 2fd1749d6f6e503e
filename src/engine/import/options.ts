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
  "windows-1251": "Windows-1251 (Cyrillic)",
  "koi8-r": "KOI8-R (Cyrillic)",
  ibm866: "DOS 866 (Cyrillic)",
  "windows-1253": "Windows-1253 (Greek)",
  "windows-1254": "Windows-1254 (Turkish)",
  gb18030: "GBK (Simplified Chinese)",
  big5: "Big5 (Traditional Chinese)",
  shift_jis: "Shift JIS (Japanese)",
  "euc-jp": "EUC-JP (Japanese)",
  "euc-kr": "EUC-KR (Korean)",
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

export const DAY_SHIFTS = { none: "As written", next: "The next day (local midnight in UTC)" } as const;
export type DayShift = keyof typeof DAY_SHIFTS;

export const RETURN_UNITS = { fraction: "Fractions (0.015)", percent: "Percent (1.5)" } as const;
export type ReturnUnit = keyof typeof RETURN_UNITS;

/** What the user settled about one file or sheet. Whatever is absent is inferred. */
export interface TableOptions {
  role?: TableRole;
  encoding?: Encoding;
  separator?: Separator;
  layout?: LayoutKind;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  dayShift?: DayShift;
  unit?: ReturnUnit;
  field?: string;
  /** Takes these series although they do not behave like prices; `true` takes all. */
  take?: string[] | true;
  /** Cells that are neither numbers nor a known spelling of "missing" are refused unless this is set. */
  skipUnreadable?: boolean;
  /** The name of a file's only series. */
  name?: string;
  /** Keeps only these series, each under its new name. */
  keep?: [name: string, newName: string][];
}

export type Decidable = Exclude<keyof TableOptions, "keep" | "skipUnreadable" | "role" | "take">;

/** Recipes of the first edition are replayed without the inferences added since, so that they keep their numbers. */
export type Edition = 1 | 2;
export type ReadingOptions = TableOptions & { edition?: Edition };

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
