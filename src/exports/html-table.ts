import { escaped } from "./markup";
import type { PrintedTable } from "./printed-table";

const RULE = "1px solid #1b2430";

/** With three rules, as journals print them. Styles stand on the cells, since a word processor reads no others. */
export function htmlTable(
  { heads, rows, numeric, summaryRow }: PrintedTable,
  columns = heads.map((_, at) => at),
): string {
  const line = (tag: string, texts: string[], rules: string): string => {
    const cells = columns.map((column) => {
      const align = numeric[column] && column > 0 ? "right;white-space:nowrap" : "left";
      const style = `padding:1px 5px;text-align:${tag === "th" ? align.split(";")[0] : align}${rules}`;
      return `<${tag} style="${style}">${escaped(texts[column])}</${tag}>`;
    });
    return `<tr>${cells.join("")}</tr>`;
  };
  const head = line("th", heads, `;vertical-align:bottom;border-top:${RULE};border-bottom:${RULE}`);
  const body = rows.map((row, at) =>
    line("td", row, at === rows.length - 1 || at + 1 === summaryRow ? `;border-bottom:${RULE}` : ""),
  );
  return `<table style="border-collapse:collapse"><thead>${head}</thead><tbody>${body.join("")}</tbody></table>`;
}

/** For the clipboard: HTML for a word processor, and tab-separated text for anything else. */
export function clipboardTable(
  table: PrintedTable,
  words?: { title: string; notes: string[] },
): Record<"text/html" | "text/plain", string> {
  const notes = [...(words?.notes ?? []), ...table.notes].join(" ");
  // A spreadsheet would run a name that starts like a formula.
  const inert = (text: string, column: number): string =>
    !table.numeric[column] && /^[=+\-@]/.test(text) ? `'${text}` : text;
  const html = [
    words ? `<p><b>${escaped(words.title)}</b></p>` : "",
    htmlTable(table),
    notes && `<p style="font-size:9pt">${escaped(notes)}</p>`,
  ];
  const lines = [table.heads.map((head) => inert(head, -1)), ...table.rows.map((row) => row.map(inert))];
  return {
    "text/html": `<meta charset="utf-8">${html.join("")}`,
    "text/plain": lines.map((cells) => cells.map((cell) => cell.replace(/\s+/g, " ")).join("\t")).join("\n"),
  };
}
