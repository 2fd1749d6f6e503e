import writeWorkbook, { type Cell } from "write-excel-file/universal";
import { withoutControls } from "./markup";
import { sheetNames } from "./sheet-names";

export interface SheetContent {
  name: string;
  /** Lines above the table. */
  heading: string[];
  columns: string[];
  rows: (string | number)[][];
}

const LONGEST_CELL = 32_000;

/** Typed as text, so that nothing is taken for a formula. */
function cellOf(value: string | number, bold = false): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? { type: Number, value } : null;
  return value === ""
    ? null
    : { type: String, value: withoutControls(value).slice(0, LONGEST_CELL), fontWeight: bold ? "bold" : undefined };
}

export function workbookOf(sheets: SheetContent[]): Promise<Blob> {
  const names = sheetNames(sheets.map(({ name }) => name));
  const written = sheets.map(({ heading, columns, rows }, at) => ({
    sheet: names[at],
    columns: columns.map((label, column) => ({
      width: Math.min(40, Math.max(column === 0 ? 26 : 12, label.length + 2)),
    })),
    data: [
      ...heading.map((line, row) => [cellOf(line, row === 0)]),
      ...(heading.length > 0 ? [[]] : []),
      columns.map((label) => cellOf(label, true)),
      ...rows.map((row) => row.map((value) => cellOf(value))),
    ],
  }));
  return writeWorkbook(written).toBlob();
}
