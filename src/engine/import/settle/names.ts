import { RANGE_PANELS } from "../../data/dataset";
import { listInWords } from "../../words";
import { fieldKind } from "../cells/fields";
import { isValueHeading, plain, tidyName, wordSet } from "../cells/words";
import type { SourceTable } from "../files/tables";
import type { Edition } from "../options";
import { overlapsOf } from "../update/overlap";
import type { UsedTable } from "./used-table";

/** "OTP.BD" from "OTP.BD Historical Data.csv". */
function nameFromFile(fileName: string): string {
  return (
    tidyName(fileName)
      .replace(/\.(csv|tsv|txt|dat|prn|mst|xls[xmb]?|ods|json)$/i, "")
      .replace(/[ _-]*(stock price history|historical data|historische daten|adj_?close)$/i, "") || fileName
  );
}

const GENERAL_WORDS =
  wordSet(`price prices pricing history historical data daily weekly monthly quotes quote export sheet worksheet table
  results result report chart stock share shares time series timeseries values query output download input raw eod ohlc ohlcv
  kurse kursdaten historie historische daten cours historique precios datos dados cotizaciones dane notowania 历史行情 行情`);

/** "Price History" says what a table holds, not whose it is. */
function isGeneral(name: string): boolean {
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").match(/\p{L}+/gu) ?? [];
  const isGeneralWord = (word: string): boolean =>
    GENERAL_WORDS.has(plain(word)) || (word !== word.toUpperCase() && fieldKind(word) !== undefined);
  return words.length > 0 && words.every(isGeneralWord);
}

/** What a table's only series is called if the table does not say: its sheet's name, or else its file's. */
export function fallbackName({ sheet, fileName }: SourceTable, edition?: Edition): string {
  const isBlank = (name: string): boolean =>
    /^\p{L}+ ?\d$|^(prices?|data|history)$/iu.test(name) || (edition !== 1 && isGeneral(name));
  return sheet && !isBlank(sheet.name) ? tidyName(sheet.name) : nameFromFile(fileName);
}

/** Without what tells parts or versions of the same data apart: years, dates, "old", "(2)". */
function withoutPeriod(label: string): string {
  const period =
    /(?<!\d)(19|20)\d\d([-_.]?\d\d){0,2}(?!\d)|\(\d+\)|(?<!\p{L})(old(er)?|new(er)?|latest|updated?|copy|(part|v|q|h) ?\d+)(?!\p{L})/giu;
  return plain(label.replace(period, ""));
}

function contradict([first, ...others]: UsedTable[]): boolean {
  return others.some(({ reading: { data } }) => {
    const [overlap] = data && first.reading.data ? overlapsOf(first.reading.data.panel, data.panel, true) : [];
    return overlap !== undefined && overlap.revised.length > overlap.shared / 2;
  });
}

/** The names of the files, or else of their folders, where those say that the tables are different banks'. */
function ownNames(name: string, group: UsedTable[]): string[] | undefined {
  const labels = group.map(({ table }) => [
    nameFromFile(table.fileName),
    ...table.folders.map((folder) => folder.replace(/\.zip$/i, "")),
  ]);
  const level = labels[0].findIndex((_, at) => new Set(labels.map((own) => withoutPeriod(own[at] ?? ""))).size > 1);
  if (level < 0) return undefined;
  const names = labels.map((own) => own[level] ?? name);
  const saysNothing = isGeneral(name) || isValueHeading(name);
  // JPM.csv in two folders is one bank, unless the values say otherwise.
  const areDifferent =
    saysNothing || (level === 0 ? !names.some((own) => plain(own).includes(plain(name))) : contradict(group));
  return areDifferent ? names : undefined;
}

function rename({ reading }: UsedTable, name: string): void {
  reading.decisions.name = name;
  for (const account of reading.columns) account.series = account.series.map(() => name);
  for (const part of ["panel", ...RANGE_PANELS] as const) {
    const panel = reading.data?.[part];
    if (panel) panel.names = [name];
  }
}

/** One-bank files that would share a name, by their sheet, their file name or a heading such as "Value", are kept apart. */
export function nameApart(tables: UsedTable[], notes: string[]): void {
  const isAlone = ({ table }: UsedTable): boolean =>
    !table.sheet || tables.filter((other) => other.table.sheet?.workbook === table.sheet?.workbook).length === 1;
  const groups = new Map<string, UsedTable[]>();
  for (const used of tables) {
    const { decisions, isUnnamed } = used.reading;
    const { name = "" } = decisions;
    const isLoose = isUnnamed || isValueHeading(name) || isGeneral(name);
    if (name && isLoose && isAlone(used) && !used.options.name && !used.options.keep)
      groups.set(name, [...(groups.get(name) ?? []), used]);
  }
  for (const [name, group] of groups) {
    const names = ownNames(name, group);
    if (!names) continue;
    group.forEach((used, at) => rename(used, names[at]));
    notes.push(`Several tables would be called "${name}", so their files or folders name them: ${listInWords(names)}.`);
  }
}
