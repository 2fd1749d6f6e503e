/** A spreadsheet would run text that starts with one of these as a formula. */
const FORMULA_START = /^[=+\-@\t\r]/;

function csvCell(cell: string | number): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return /[",\n\r;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers at full precision, blank where undefined. Text that looks like a formula gets a leading apostrophe. */
export function csvOf(rows: (string | number)[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}
