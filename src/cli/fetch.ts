import { accessSync, constants, existsSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isoDates } from "../engine/data/dates";
import { writeStudyFile } from "../engine/data/study-file";
import { InputError } from "../engine/errors";
import { withoutImpossibleValues } from "../engine/sample/calendar";
import { parseSettings } from "../engine/settings/parse";
import { csvOf } from "../exports/csv";
import { extentOf, type Study } from "../study/study";
import { STUDY_FILE_ENDING } from "../study/study-file";
import { fetchStudy, updateStudy } from "../study/tickers/fetch-study";
import { READY_LISTS, tickersOf } from "../study/tickers/lists";
import { requireOrder, shortfallsInWords, type Supplier } from "../study/tickers/order";
import { fetchFields } from "./fetch-fields";
import { readArguments } from "./flags";
import { readSourceFile } from "./inputs";
import { baseUrlFrom } from "./prices/base-url";
import { supply } from "./prices/supply";
import { readStudy } from "./study";

/** Before anything is fetched, so that no request is wasted. */
function requireWritable(path: string): void {
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch {
    throw new InputError(`${path}: Its folder is missing or cannot be written to. Choose another place (--study).`);
  }
}

/** The old file stays whole until the new one is. */
function saveStudy(path: string, { data, ...outline }: Study): void {
  const draft = `${path}.${process.pid}.part`;
  writeFileSync(draft, writeStudyFile(data, outline));
  renameSync(draft, path);
  console.error(`Wrote ${path}: ${extentOf(data)}.`);
}

function printPrices({ data }: Study): void {
  const { dates, names, columns } = withoutImpossibleValues(data.panel, data.values === "prices" ? "prices" : "series");
  const rows = isoDates(dates).map((date, row) => [date, ...columns.map((column) => column[row])]);
  process.stdout.write(csvOf([["Date", ...names], ...rows]));
}

export async function fetchCommand(words: string[]): Promise<void> {
  const { given, positionals } = readArguments(words, fetchFields, "fetch");
  const { source, from, currency, ciss, ...flags } = parseSettings(fetchFields, given);
  const [path, another] = [flags.study ?? [], positionals.filter((word) => word.endsWith(STUDY_FILE_ENDING))].flat();
  if (another) throw new InputError(`Name one study file, not both ${path} and ${another}.`);
  const list = Object.entries(READY_LISTS).find(([id]) => id === flags.list)?.[1];
  const typed = positionals.filter((word) => word !== path).flatMap((word) => word.split(",").filter(Boolean));
  const tickers = [...new Set([...(list ? tickersOf(list) : []), ...typed])];
  const base = path && existsSync(path) ? readStudy(readSourceFile(path)) : undefined;
  if (!base && tickers.length === 0)
    throw new InputError(
      `${path ? `${path} does not exist yet. ` : ""}Name some tickers or a ready list: spillscope fetch TICKER... [--list NAME]`,
    );
  if (ciss && !path)
    throw new InputError(
      "An overlay needs a study file (--study). For the index alone: spillscope fetch CISS --source ecb",
    );
  if (path) requireWritable(path);

  const line = {
    baseUrl: baseUrlFrom(flags.baseUrl),
    signal: new AbortController().signal,
    tell: (doing: string) => console.error(doing),
  };
  const supplier: Supplier = (order) => supply(requireOrder(order), line);
  const order = { source, tickers, from, currency: currency?.toUpperCase(), ciss: ciss || undefined };
  const { study, notes, shortfalls } = await (base
    ? updateStudy(base, order, supplier, list)
    : fetchStudy(order, supplier, list));
  for (const note of notes) console.error(note);
  for (const shortfall of shortfallsInWords(shortfalls)) console.error(`Warning: ${shortfall}`);
  if (path) return saveStudy(path, study);
  if (list)
    console.error(`${tickersOf(list).at(-1)} is the list's market index. A study file (--study) would know that.`);
  printPrices(study);
}
