import type { Dataset } from "../data/dataset";
import { InputError } from "../errors";
import { assemble, completeDataset, Disagreement, type Addition, type Joining } from "./assemble";
import { checkData, type DataCheck } from "./check/data-check";
import { applyEdits, type Edit } from "./edits";
import { tablesOf, type SourceFile } from "./files/tables";
import type { Edition, ReadingOptions, TableOptions, TableRole } from "./options";
import { readTable, type TableReading } from "./read-table";
import { guessRoles } from "./roles";
import { settle } from "./settle/settle";
import type { Revisions } from "./update/merge";

/** Everything that the user settled about some files. With the same files it gives the same data. */
export interface Recipe extends Joining {
  /** By table id. */
  tables: Record<string, TableOptions>;
  edits: Edit[];
  /** For files that are added to a study. Without it, a value that differs from the study's is refused. */
  revisions?: Revisions;
  /** Absent in a recipe that is being made, and in a stored one of the first edition. */
  edition?: Edition;
}

export interface TableReport extends Omit<TableReading, "data" | "banks"> {
  id: string;
  origin: number;
  role: TableRole;
  /** What it holds, if it was read. */
  size?: { series: number; dates: number };
}

export interface ImportReport extends DataCheck {
  tables: TableReport[];
  /** Absent while a table in use is refused, or the tables do not go together. */
  addition?: Addition;
  /** The addition as a study of its own, if it has prices. */
  dataset?: Dataset;
  refusal?: string;
  /** Set if taking the newer values would lift the refusal. */
  mayTakeNewer?: boolean;
  notes: string[];
}

/** Reads files as the page does: each table finds its role, and every decision and fault is reported. */
export async function importFiles(files: SourceFile[], recipe: Recipe, needsPrices: boolean): Promise<ImportReport> {
  const optionsOf = (id: string): ReadingOptions => ({
    ...(Object.hasOwn(recipe.tables, id) && recipe.tables[id]),
    edition: recipe.edition,
  });
  const all = (await tablesOf(files)).map((table) => ({ table, reading: readTable(table, optionsOf(table.id)) }));
  const guessed = guessRoles(all, needsPrices && !Object.values(recipe.tables).some(({ role }) => role));
  const used = all.map((entry, at) => {
    const options = optionsOf(entry.table.id);
    return { ...entry, options, role: options.role ?? guessed[at] };
  });
  const notes: string[] = [];
  settle(used, recipe.values, notes);
  const tables = used.map(({ table: { id, origin }, role, reading: { data, banks, ...rest } }) => ({
    ...rest,
    ...{ id, origin, role },
    size: data
      ? { series: data.panel.names.length, dates: data.panel.dates.length }
      : banks && { series: banks.rows.length, dates: 0 },
  }));
  const report: ImportReport = { tables, notes, flags: [], moves: [], ended: [] };
  if (used.some(({ role, reading }) => reading.refusal && role !== "ignore")) return report;
  try {
    const assembled = assemble(used, recipe, report.notes);
    const addition = { ...applyEdits(assembled, recipe.edits), revisions: recipe.revisions };
    if (!addition.panel) return { ...report, addition };
    if (addition.panel.names.length === 0 || addition.panel.dates.length === 0)
      throw new InputError("Nothing is left of the data. Undo an exclusion.");
    const dataset = completeDataset(addition, undefined, report.notes);
    return { ...report, addition, dataset, ...checkData(dataset) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...report, refusal: error.message, mayTakeNewer: error instanceof Disagreement };
  }
}
