import { availableParallelism } from "node:os";
import { runAnalysis } from "../engine/analyses/analysis";
import { findAnalysis } from "../engine/analyses/registry";
import { InputError } from "../engine/errors";
import { isPackedMatrix, packedRows } from "../engine/numerics/packed-matrix";
import { numberField } from "../engine/settings/fields";
import { parseSettings } from "../engine/settings/parse";
import { readArguments } from "./flags";
import { companionFields, loadDataset, readingFields, readSourceFile } from "./inputs";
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

/** Packed matrices and typed arrays become lists; JSON itself turns NaN into null. */
function toJson(result: unknown): string {
  return JSON.stringify(result, (_, value: unknown) => {
    if (isPackedMatrix(value)) return packedRows(value);
    return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  });
}

export async function runCommand([name = "", ...words]: string[]): Promise<void> {
  const analysis = findAnalysis(name);
  const { given, positionals } = readArguments(words, { ...runFields, ...analysis.fields }, `run ${name}`);
  if (positionals.length === 0) throw new InputError(`Name one or more files: spillscope run ${name} FILE...`);
  const inputs = parseSettings(runFields, given);
  const threads = new Threads(name, inputs.workers ?? Math.min(8, availableParallelism()));
  try {
    const { dataset, notes } = await loadDataset(positionals.map(readSourceFile), inputs);
    await Promise.all([analysis.load(), threads.ready]);
    const result = await runAnalysis(analysis, threads.context(dataset), given);
    for (const note of notes) console.error(note);
    for (const warning of result.warnings) console.error(`Warning: ${warning}`);
    console.log(toJson(result));
  } finally {
    threads.close();
  }
}
