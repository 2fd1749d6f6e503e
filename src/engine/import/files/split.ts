import Papa from "papaparse";
import { InputError } from "../../errors";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { looksLikeDate } from "../cells/dates";
import type { Grid } from "../grid";
import type { Separator } from "../options";

/** In order of preference when they explain the text equally well. */
const CHARACTERS: Record<Separator, string> = { tab: "\t", semicolon: ";", comma: ",", bar: "|", space: " " };
const SAMPLE_LINES = 150;
const SAMPLE_LINE_LENGTH = 1500;

/** A date with a time, or with a month's name, is one cell although it holds spaces. */
const SPACED_DATE =
  /(?<=^| )(\d[\d./-]{5,9} \d\d?:\d\d\S*(?: [AP]M)?|\d\d?\.? \p{L}{3,9}\.? \d{4}|\p{L}{3,9}\.? \d\d?, \d{4})(?= |$)/gmu;

function tidy(cell: string): string {
  const trimmed = cell.trim();
  // Two ways of keeping a value as text in a spreadsheet.
  if (trimmed.startsWith("'") && /^'[=+@-]/.test(trimmed)) return trimmed.slice(1);
  return trimmed.startsWith('="') && trimmed.endsWith('"') ? trimmed.slice(2, -1) : trimmed;
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const spacedQuotes = delimiter !== " " && text.includes(`${delimiter} "`);
  return Papa.parse<string[]>(spacedQuotes ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text, {
    delimiter,
    newline: "\n",
  });
}

/** The share of rows that have the commonest length, if that is two cells or more. */
function evenness(rows: string[][]): number {
  const filled = rows.filter((row) => row.some((cell) => cell.trim() !== ""));
  const counts = new Map<number, number>();
  for (const { length } of filled) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (filled.length || 1);
}

/** Each space is a separator if that gives even rows, so that empty cells are kept; else runs of them are. */
function parseSpaced(text: string): Papa.ParseResult<string[]> {
  const guarded = text.replace(SPACED_DATE, '"$1"');
  const exact = parse(guarded, " ");
  const collapsed = parse(
    guarded.replace(/"[^"\n]*"| +/g, (match) => (match[0] === " " ? " " : match)).replace(/^ | $/gm, ""),
    " ",
  );
  return evenness(exact.data) > evenness(collapsed.data) ? exact : collapsed;
}

function splitBy(text: string, separator: Separator): Papa.ParseResult<string[]> {
  return separator === "space" ? parseSpaced(text) : parse(text, CHARACTERS[separator]);
}

/** The right separator leaves cells that are dates and numbers, in rows of one length. */
function detectSeparator(text: string): Separator {
  const lines = text.split("\n", SAMPLE_LINES);
  const sample = lines
    .map((line) => (line.length > SAMPLE_LINE_LENGTH ? line.slice(0, SAMPLE_LINE_LENGTH).replaceAll('"', "") : line))
    .join("\n");
  const areCut = lines.some((line) => line.length > SAMPLE_LINE_LENGTH);
  let best: { separator: Separator; score: number } = { separator: "comma", score: 0 };
  for (const separator of Object.keys(CHARACTERS) as Separator[]) {
    if (!sample.includes(CHARACTERS[separator])) continue;
    const rows = splitBy(sample, separator).data;
    const cells = rows.flatMap((row) => (row.length > 1 ? row : row.map((cell) => `?${cell}`))).map(tidy);
    const unexplained = cells.filter((cell) => !isMissing(cell) && !looksLikeNumber(cell) && !looksLikeDate(cell));
    const explained = 1 - unexplained.join("").length / (cells.join("").length || 1);
    const score = explained + (areCut ? 0 : evenness(rows) / 2);
    if (score > best.score + (separator === "space" && best.score > 0 ? 0.2 : 0.02)) best = { separator, score };
  }
  return best.separator;
}

export function splitText(source: string, given?: Separator): { grid: Grid; separator: Separator } {
  const hint = /^"?sep=(.)"?[;,\t]*$/im.exec(source.slice(0, 40));
  const hinted = (Object.keys(CHARACTERS) as Separator[]).find((name) => CHARACTERS[name] === hint?.[1]);
  // Blanked and not removed, so that lines keep their numbers.
  const text = (hint ? source.replace(hint[0], "") : source).replace(/^\s*```\w*$|\n```\s*$/g, (fence) =>
    fence.replace(/[^\n]/g, ""),
  );
  const separator = given ?? hinted ?? detectSeparator(text);
  const { data: rows, errors } = splitBy(text, separator);
  const swallowing = errors.find(
    ({ type, row = 0 }) => type === "Quotes" && rows[row]?.some((cell) => cell.trim().includes("\n")),
  );
  if (swallowing)
    throw new InputError(`A quotation mark on line ${(swallowing.row ?? 0) + 1} is never closed. Close or remove it.`);
  for (const row of rows) for (let column = 0; column < row.length; column++) row[column] = tidy(row[column]);
  return { grid: { rows, isText: true, place: (row) => `line ${row + 1}` }, separator };
}
