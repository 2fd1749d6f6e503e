import { inlineContext, runAnalysis } from "../engine/analyses/analysis";
import { ignoredSettingWarnings } from "../engine/analyses/ignored-settings";
import { plainResult } from "../engine/analyses/plain-result";
import { findAnalysis } from "../engine/analyses/registry";
import type { Dataset } from "../engine/data/dataset";
import { InputError } from "../engine/errors";
import type { SourceFile } from "../engine/import/files/tables";
import type { Companions } from "../engine/import/load-dataset";
import { readingFields, type ReadingSettings } from "../engine/import/reading-fields";
import { parseSettings } from "../engine/settings/parse";
import { listInWords } from "../engine/words";
import type { Results, Settings } from "./analyses";
import { dataOf, datasetOf, type Data } from "./data";

export type { Data, Results, Settings };

/** A file's bytes. Its name matters only where it names the bank, as in OTP.csv. */
export type Source = Uint8Array | ArrayBuffer | { name: string; bytes: Uint8Array | ArrayBuffer };

export type ReadOptions = Partial<ReadingSettings> & Partial<Record<keyof Companions, Source>>;

/** A slip in a name would otherwise leave a default in force unnoticed. */
function requireKnown(given: object, known: string[], owner: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown)
    throw new InputError(`${owner} has no setting "${unknown}". Choose among ${listInWords(known, known.length)}.`);
}

function fileOf(source: Source, unnamed: string): SourceFile {
  const isNamed = typeof source === "object" && source !== null && "bytes" in source;
  const { name, bytes } = isNamed
    ? (source as Exclude<Source, Uint8Array | ArrayBuffer>)
    : { name: unnamed, bytes: source };
  if (bytes instanceof ArrayBuffer) return { name, bytes: new Uint8Array(bytes) };
  if (ArrayBuffer.isView(bytes)) return { name, bytes };
  throw new InputError("Give a file's bytes, not its path or text: for instance, await readFile(path).");
}

async function load(files: Source | Source[], options: ReadOptions): Promise<{ dataset: Dataset; notes: string[] }> {
  const { checkNotes, COMPANIONS, loadDataset } = await import("../engine/import/load-dataset");
  requireKnown(options, [...Object.keys(readingFields), ...COMPANIONS], "read");
  const companions: Companions = {};
  for (const role of COMPANIONS) if (options[role]) companions[role] = fileOf(options[role], role);
  const sources = [files].flat().map((source, at) => fileOf(source, at === 0 ? "input" : `input ${at + 1}`));
  const { dataset, notes } = await loadDataset(sources, parseSettings(readingFields, options), companions);
  return { dataset, notes: [...notes, ...checkNotes(dataset)] };
}

/** Reads price files as the command line does. `notes` says what was decided and what looks wrong. */
export async function read(files: Source | Source[], options: ReadOptions = {}): Promise<Data & { notes: string[] }> {
  const { dataset, notes } = await load(files, options);
  return { ...dataOf(dataset), notes };
}

/** Runs an analysis on the calling thread. The result is the command line's, with NaN where that has null. */
export async function run<Name extends keyof Results>(
  name: Name,
  data: Data | Source | Source[],
  settings: Settings[Name] = {},
): Promise<Results[Name]> {
  const analysis = findAnalysis(name);
  requireKnown(settings, Object.keys(analysis.fields), name);
  const isData = typeof data === "object" && data !== null && ("dates" in data || "columns" in data);
  const dataset = isData ? datasetOf(data as Data) : (await load(data as Source | Source[], {})).dataset;
  const result = await runAnalysis(analysis, inlineContext(dataset), settings);
  const warnings = [...result.warnings, ...ignoredSettingWarnings(analysis, settings, result.settings)];
  return plainResult({ ...result, warnings }) as unknown as Results[Name];
}
