import { InputError } from "../../errors";
import { looksLikeDate } from "../cells/dates";
import { fieldKind, MAIN_KINDS } from "../cells/fields";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { IDENTIFIER_WORDS, plain } from "../cells/words";
import { filledLength, quoted, type Cell, type Grid } from "../grid";
import { HEAD_ROWS } from "./date-axis";

const isValue = (cell: Cell): boolean => looksLikeNumber(cell) || looksLikeDate(cell);
const textOf = (cells: Cell[]): string => cells.slice(0, filledLength(cells)).join("\n");
const isData = (cells: Cell[]): boolean => isValue(cells[0] ?? "") && cells.slice(1).some(looksLikeNumber);

/**
 * Some sources put further tables under the first, with the same headings: other weights, or yearly figures.
 * Only the first is read. A heading that is repeated at a page break, where the dates go on, starts no new table.
 */
export function firstTable(grid: Grid, notes: string[]): Grid {
  const { rows } = grid;
  const start = rows.slice(0, HEAD_ROWS).findIndex(isData);
  const heading = rows.findLast((cells, row) => row < start && filledLength(cells) > 1);
  // In a long table the dates start again with every bank.
  if (!heading || heading.some((cell) => IDENTIFIER_WORDS.includes(plain(cell)))) return grid;
  const [text, second] = [textOf(heading), heading[1]];
  const digits = (cell: Cell): number => (/^\d+$/.test(String(cell)) ? String(cell).length : 0);
  for (let row = start + 1; row < rows.length - 1; row++) {
    if (rows[row][1] !== second || textOf(rows[row]) !== text) continue;
    const end = rows.findLastIndex((cells, at) => at < row && isValue(cells[0] ?? "")) + 1;
    const next = rows.find((cells, at) => at > row && filledLength(cells) > 0) ?? [];
    const isWords = next.slice(1).some((cell) => !isValue(cell) && !isMissing(cell));
    if (end === row || !isData(next) || isWords) continue;
    const earlier = rows.slice(start, end).find((cells) => cells[0] === next[0]);
    if (earlier ? textOf(earlier) === textOf(next) : digits(next[0]) === digits(rows[start][0])) continue;
    const title = rows.slice(end, row).find((cells) => filledLength(cells) > 0);
    const place = `${grid.place(row)}${title ? ` (${quoted(title.filter(Boolean).join(", "))})` : ""}`;
    if (heading.some((cell) => MAIN_KINDS.some((kind) => kind === fieldKind(cell))))
      throw new InputError(`A second table starts on ${place}. Put each bank's table in a file or sheet of its own.`);
    notes.push(`Read only the first table. Another starts on ${place}; to use it, save it as a file of its own.`);
    return { ...grid, rows: rows.slice(0, end) };
  }
  return grid;
}
