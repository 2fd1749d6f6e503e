import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { isoFromDay, MS_PER_DAY } from "../../data/dates";
import { InputError } from "../../errors";
import { host } from "../../host";
import type { Cell, Grid } from "../grid";

export interface Sheet {
  name: string;
  grid: Grid;
}

const MOST_CELLS = 30_000_000;
/** Serial times are a hair short of midnight after rounding. */
const ROUNDING_MS = 500;

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return isoFromDay(Math.floor((value.getTime() + ROUNDING_MS) / MS_PER_DAY));
  return typeof value === "number"
    ? value
    : String(value ?? "")
        .trim()
        .normalize();
}

/** The reader fills in the whole rectangle up to the farthest value, however empty. */
function requireCompactSheet(xml: Uint8Array): void {
  let [rows, letters] = [0, ""];
  for (const [, column, row] of new host.TextDecoder().decode(xml).matchAll(/\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters)) letters = column;
  }
  const columns = [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0);
  if (rows * columns > MOST_CELLS)
    throw new InputError(
      `A sheet reaches to cell ${letters}${rows}, which is too large. Delete the stray cells, or save the table as CSV.`,
    );
}

export async function sheetsOf(entries: Record<string, Uint8Array>): Promise<Sheet[]> {
  for (const [path, xml] of Object.entries(entries)) if (/worksheets\/[^/]+\.xml$/.test(path)) requireCompactSheet(xml);
  // Packed again without compression: given compressed entries, the reader would start workers of its own.
  const stored = zipSync(entries, { level: 0 }).slice().buffer;
  const sheets = await readWorkbook(stored).catch(() => {
    throw new InputError(
      "The workbook is damaged. Open it in a spreadsheet program and save it again, as .xlsx or CSV.",
    );
  });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    grid: { rows: data.map((row) => row.map(cellOf)), isText: false, place: (row) => `row ${row + 1}` },
  }));
}
