import { inDataWorker } from "../../workers/data-client";
import { bankField, groupingColumns, type BankTable } from "../engine/data/bank-table";
import type { Dataset } from "../engine/data/dataset";
import { InputError } from "../engine/errors";
import type { SourceFile } from "../engine/import/files/tables";
import type { ImportReport, Recipe } from "../engine/import/import-files";
import { proposedRevisions } from "../engine/import/update/merge";
import { mayHoldKey } from "./fetch/addresses";
import { NO_CHOICES, type Choices, type Source, type SourceStep, type Study } from "./study";

export interface HeldFile extends SourceFile {
  url?: string;
}

const MOST_GROUPS = 8;

/** The first column that makes a readable number of groups, preferring those called region or group. */
function suggestedGrouping(banks: BankTable): string | undefined {
  const isUsual = (column: string): boolean => /^(region|group)$/i.test(column);
  return groupingColumns(banks)
    .sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)))
    .find((column) => {
      const count = new Set(banks.rows.map(([ticker]) => bankField(banks, ticker, column)).filter(Boolean)).size;
      return count > 1 && count <= MOST_GROUPS;
    });
}

function withGrouping(choices: Choices, banks: BankTable): Choices {
  const groupBy = choices.shared.groupBy ?? suggestedGrouping(banks);
  return groupBy ? { ...choices, shared: { ...choices.shared, groupBy } } : choices;
}

export function requireAddition({ addition, refusal, tables }: ImportReport): NonNullable<ImportReport["addition"]> {
  const refused = tables.find((table) => table.refusal && table.role !== "ignore");
  if (!addition)
    throw new InputError(
      refused ? `${refused.id}: ${refused.refusal?.message}` : (refusal ?? "The files could not be read."),
    );
  return addition;
}

export function datasetOf({ data, banks }: Study): Dataset {
  return { ...data, banks };
}

/** The files as a new study, or added to `base`, whose values give way to revised ones unless the recipe says otherwise. */
export async function studyFromFiles(
  files: HeldFile[],
  recipe: Recipe,
  report: ImportReport,
  base?: Study,
): Promise<{ study: Study; notes: string[] }> {
  const read = requireAddition(report);
  const revisions = base && (recipe.revisions ?? proposedRevisions(base.data, read));
  const addition = { ...read, revisions };
  const [{ dataset, checksum, notes }, hashes] = await Promise.all([
    inDataWorker("complete", [addition, base && datasetOf(base)]),
    inDataWorker("checksumsOf", [files]),
  ]);
  const { banks, ...data } = dataset;
  if (base && report.tables.every(({ role }) => role === "banks" || role === "ignore")) {
    return { study: { ...base, banks, choices: withGrouping(base.choices, banks) }, notes };
  }
  // Roles are written down, so that a later version's guesses cannot change what a link shows.
  const tables = Object.fromEntries(report.tables.map(({ id, role }) => [id, { ...recipe.tables[id], role }]));
  const step: SourceStep = {
    kind: "files",
    files: files.map(({ name, url }, at) => ({
      name,
      sha256: hashes[at],
      url: url && !mayHoldKey(url) ? url : undefined,
    })),
    recipe: { ...recipe, tables, values: addition.values, revisions, edition: 2 },
  };
  const priced = [
    ...new Set(report.tables.filter(({ role }) => role === "prices").map(({ origin }) => files[origin].name)),
  ];
  const label = priced.length > 1 ? `${priced[0]} and ${priced.length - 1} more` : priced[0];
  const source: Source = base
    ? { ...base.source, checksum, steps: [...base.source.steps, step] }
    : { label, checksum, steps: [step] };
  return { study: { source, data, banks, choices: withGrouping(base?.choices ?? NO_CHOICES, banks) }, notes };
}
