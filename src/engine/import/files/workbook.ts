import { read, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { isoFromDay, MS_PER_DAY } from "../../data/dates";
import { InputError, messageOf } from "../../errors";
import type { Cell, Grid } from "../grid";

export interface Sheet {
  name: string;
  grid: Grid;
}

const MOST_CELLS = 30_000_000;
/** Workbooks from older Macs count days from 1904, not 1900. */
const DAYS_TO_1904 = 1462;
/** A time with no date falls on the first day of either count. */
const isBareTime = (day: number): boolean => day < -25_566 || day === -24_107;

const PART_TYPES: [path: RegExp, type: string][] = [
  [/^xl\/styles\.xml$/, "styles"],
  [/^xl\/sharedStrings\.xml$/, "sharedStrings"],
  [/^xl\/worksheets\/[^/]+\.xml$/, "worksheet"],
];

/** Some programs leave out the list of a workbook's parts, which the reader needs. */
function contentTypes(paths: string[]): Uint8Array {
  const overrides = paths.flatMap((path) =>
    PART_TYPES.filter(([pattern]) => pattern.test(path)).map(
      ([, type]) =>
        `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
  );
  return strToU8(
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${overrides.join("")}</Types>`,
  );
}

function dateCell(date: Date): Cell {
  // Serial times are a hair short of the second.
  const time = Math.round(date.getTime() / 1000) * 1000;
  if (Number.isNaN(time)) return "#VALUE!";
  const day = Math.floor(time / MS_PER_DAY);
  if (time % MS_PER_DAY === 0 && !isBareTime(day)) return isoFromDay(day);
  const clock = new Date(time).toISOString().slice(-13, -5);
  return isBareTime(day) ? clock : `${isoFromDay(day)} ${clock}`;
}

function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.t === "e") return "#N/A";
  const value = cell?.v ?? "";
  if (typeof value === "number") return Number.isFinite(value) ? value : "";
  return value instanceof Date ? dateCell(value) : String(value).trim().normalize();
}

function rowsOf(name: string, sheet: WorkSheet | undefined): Cell[][] {
  const data: (CellObject[] | undefined)[] = sheet?.["!data"] ?? [];
  const width = data.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
  if (data.length * width > MOST_CELLS)
    throw new InputError(
      `The sheet ${name} reaches to row ${data.length} and column ${width}, which is too large. Delete the stray cells, or save the table as CSV.`,
    );
  return Array.from(data, (row = []) => Array.from(row, cellOf));
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    // `raw` leaves the text of a web page's table as it is, so that day and month are not guessed.
    const wanted = { dense: true, cellDates: true, UTC: true, raw: true };
    return read(bytes, { type: "array", ...wanted, cellText: false, cellHTML: false, cellFormula: false });
  } catch (error) {
    throw new InputError(
      /password|encrypt/i.test(messageOf(error))
        ? "The workbook is locked with a password. Open it in a spreadsheet program and save it without one."
        : "This is a damaged workbook, or an Office file of another kind. Open it and save its table as .xlsx or CSV.",
    );
  }
}

/** The sheets of a workbook, given as its bytes or as the checked entries of its archive. Chart tabs hold no cells. */
export function sheetsOf(source: Uint8Array | Record<string, Uint8Array>): Sheet[] {
  const book = parse(
    source instanceof Uint8Array
      ? source
      : zipSync({ "[Content_Types].xml": contentTypes(Object.keys(source)), ...source }, { level: 0 }),
  );
  const serialOffset = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  return book.SheetNames.filter((name) => (book.Sheets[name]?.["!type"] ?? "sheet") === "sheet").map((name) => ({
    name,
    grid: { rows: rowsOf(name, book.Sheets[name]), isText: false, serialOffset, place: (row) => `row ${row + 1}` },
  }));
}
