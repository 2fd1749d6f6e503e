import { max, sum } from "d3";
import { panelsOf, type PrintedTable } from "../printed-table";
import { texWidth, WORD_PIECE } from "./text";

/** The text block of the article class on A4 at 12 pt, which is as narrow as a thesis gets. In points. */
const PAGE = { portrait: 390, landscape: 590 };
/** An em of each size there. The smallest has wider letters. */
const EM = { small: 10.95, footnotesize: 10, scriptsize: 8.5 };
/** Half the gap between columns, in points. */
export const COLUMN_GAP = 3.5;
/** Text may be wrapped to this many ems, but to no fewer. */
const NARROWEST_TEXT = 13;
const MOST_HEAD_LINES = 3;
const LINES_PER_PAGE = 40;
const MOST_STACKED = 3;
/** Beside a caption or notes. */
const LINES_PER_TURNED_PAGE = 24;

export interface PanelColumn {
  column: number;
  headLines: string[];
  /** In points, if its text is wrapped. */
  width?: number;
}

export interface Layout {
  page: keyof typeof PAGE;
  size: keyof typeof EM;
  panels: PanelColumn[][];
  /** Of the first panel, with its head. */
  lines: number;
}

const widest = (texts: string[]): number => max(texts, texWidth) ?? 0;
const wordsOf = (text: string): string[] => text.match(WORD_PIECE) ?? [];

function linesOf(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    if (lines.length > 0 && texWidth(`${lines.at(-1)} ${word}`) <= room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A column's head, on as many lines as keep it narrow, and the least and most ems that the column can use. */
function measure(
  { heads, rows, numeric }: PrintedTable,
  column: number,
): { headLines: string[]; least: number; most: number } {
  const cells = rows.map((row) => row[column]);
  const natural = widest(cells);
  const least = numeric[column] ? natural : Math.max(Math.min(natural, NARROWEST_TEXT), widest(cells.flatMap(wordsOf)));
  let room = Math.max(least, widest(wordsOf(heads[column])));
  while (linesOf(heads[column], room).length > MOST_HEAD_LINES && room < NARROWEST_TEXT) room += 0.5;
  const headLines = linesOf(heads[column], room);
  return { headLines, least: Math.max(least, widest(headLines)), most: Math.max(natural, widest(headLines)) };
}

/** The largest type on the plainest page that holds the table; split into panels if none does. */
export function layOut(table: PrintedTable): Layout {
  const measures = table.heads.map((_, column) => measure(table, column));
  const tried = (page: Layout["page"], size: Layout["size"]): Layout => {
    const spare = (columns: number[]): number =>
      (PAGE[page] - 2 * COLUMN_GAP * (columns.length - 1)) / EM[size] -
      sum(columns, (column) => measures[column].least);
    const panels = panelsOf(table, (columns) => spare(columns) >= 0).map((columns) => {
      const wanted = sum(columns, (column) => measures[column].most - measures[column].least);
      const share = Math.max(0, spare(columns)) / wanted;
      return columns.map((column) => {
        const { headLines, least, most } = measures[column];
        const width = share < 1 && most > least ? Math.floor(EM[size] * (least + share * (most - least))) : undefined;
        return { column, headLines, width };
      });
    });
    const height = (row: string[]): number =>
      max(panels[0], ({ column, width }) => (width ? linesOf(row[column], width / EM[size]).length : 1)) || 1;
    const head = max(panels[0], ({ headLines }) => headLines.length) ?? 1;
    return { page, size, panels, lines: head + sum(table.rows, height) };
  };
  const upright = [tried("portrait", "small"), tried("portrait", "footnotesize"), tried("portrait", "scriptsize")];
  const turned = [tried("landscape", "footnotesize"), tried("landscape", "scriptsize")];
  const isWhole = ({ panels }: Layout): boolean => panels.length === 1;
  const [, split] = upright;
  // A few rows are better split than given a turned page of their own.
  const isShort = split.panels.length <= MOST_STACKED && split.panels.length * (split.lines + 2) <= LINES_PER_PAGE;
  if (isShort && !upright.some(isWhole)) return split;
  const isAsGood = turned[0].panels.length === turned[1].panels.length && turned[0].lines <= LINES_PER_TURNED_PAGE;
  return [...upright, ...turned].find(isWhole) ?? (split.panels.length <= 2 ? split : turned[isAsGood ? 0 : 1]);
}

/** Whether it can float, notes and all, without outgrowing a page. */
export function fitsOnePage({ page, panels, lines }: Layout, words: string): boolean {
  const noteLines = (texWidth(words) * EM.footnotesize) / PAGE.portrait;
  return page === "portrait" && panels.length * (lines + 2) + noteLines + 2 <= LINES_PER_PAGE;
}
