import { availableParallelism } from "node:os";
import { runAnalysis, type Analysis } from "../engine/analyses/analysis";
import { ignoredSettingWarnings } from "../engine/analyses/ignored-settings";
import { plainResult } from "../engine/analyses/plain-result";
import { findAnalysis } from "../engine/analyses/registry";
import type { Dataset } from "../engine/data/dataset";
import { InputError } from "../engine/errors";
import type { SourceFile } from "../engine/import/files/tables";
import { checkNotes, loadDataset } from "../engine/import/load-dataset";
import { readingFields } from "../engine/import/reading-fields";
import { datasetAsOf } from "../engine/sample/as-of";
import type { PeriodKeys } from "../engine/sample/period";
import { numberField } from "../engine/settings/fields";
import { flagName, parseSettings } from "../engine/settings/parse";
import { settingsInStudy } from "../study/settings";
import { looksLikeStudyFile } from "../study/study-file";
import { readArguments } from "./flags";
import { companionFields, readCompanions, readSourceFile } from "./inputs";
import { readStudy } from "./study";
import { Threads } from "./threads";

export const runFields = {
  ...readingFields,
  ...companionFields,
  workers: numberField({
    label: "Workers",
    help: "How many threads share the work. The answer does not depend on it.",
    absent: "one a core, up to 8",
    min: 1,
    max: 64,
    whole: true,
  }),
};

/** A study file stands for the data and the flags. Flags of the analysis override it. */
function fromStudy(
  file: SourceFile,
  analysis: Analysis,
  given: Record<string, unknown>,
): { dataset: Dataset; notes: string[]; settings: Record<string, unknown> } {
  const misplaced = Object.keys({ ...readingFields, ...companionFields }).find((key) => key in given);
  if (misplaced)
    throw new InputError(`A study file holds its own data, so --${flagName(misplaced)} does not apply. Leave it out.`);
  const { data, banks, choices } = readStudy(file);
  return { dataset: { ...data, banks }, notes: [], settings: { ...settingsInStudy(analysis, choices), ...given } };
}

export async function runCommand([name = "", ...words]: string[]): Promise<void> {
  const analysis = findAnalysis(name);
  const { given, positionals } = readArguments(words, { ...runFields, ...analysis.fields }, `run ${name}`);
  if (positionals.length === 0) throw new InputError(`Name one or more files: spillscope run ${name} FILE...`);
  const inputs = parseSettings(runFields, given);
  const threads = new Threads(name, inputs.workers ?? Math.min(8, availableParallelism()));
  try {
    const files = positionals.map(readSourceFile);
    const isStudy = files.length === 1 && looksLikeStudyFile(files[0].bytes);
    const { dataset, notes, settings } = isStudy
      ? fromStudy(files[0], analysis, given)
      : { ...(await loadDataset(files, inputs, readCompanions(inputs))), settings: given };
    await Promise.all([analysis.load(), threads.ready]);
    const result = await runAnalysis(analysis, threads.context(dataset), settings);
    const warnings = [...result.warnings, ...ignoredSettingWarnings(analysis, given, result.settings)];
    const checks = isStudy ? [] : checkNotes(datasetAsOf(dataset, settings.asOf as string | undefined));
    const { leftOut = [] } = result as Partial<PeriodKeys>;
    const absences = leftOut.map(({ series, reason }) => `Left out ${series}: ${reason}.`);
    for (const note of [...notes, ...checks, ...absences, ...(result.notes ?? [])]) console.error(note);
    for (const warning of warnings) console.error(`Warning: ${warning}`);
    // JSON itself turns NaN into null.
    console.log(JSON.stringify(plainResult({ ...result, warnings })));
  } finally {
    threads.close();
  }
}
