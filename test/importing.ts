import { strToU8 } from "fflate";
import { isoDates } from "../src/engine/data/dates";
import type { Panel } from "../src/engine/data/panel";
import { importFiles, type ImportReport, type Recipe } from "../src/engine/import/import-files";
import type { TableOptions } from "../src/engine/import/options";
import type { PlainPanel } from "./panel-writer";

export function plainPanel({ dates, names, columns }: Panel): PlainPanel {
  return {
    dates: isoDates(dates),
    series: Object.fromEntries(
      names.map((name, at) => [name, [...columns[at]].map((value) => (Number.isNaN(value) ? null : value))]),
    ),
  };
}

export function refusalOf({ tables, refusal }: ImportReport): string | undefined {
  return tables.find((table) => table.refusal && table.role !== "ignore")?.refusal?.message ?? refusal;
}

/** Imports one file called bank.csv. */
export function read(content: string | Uint8Array, options: TableOptions = {}, recipe: Partial<Recipe> = {}) {
  return readAll({ "bank.csv": content }, { tables: { "bank.csv": options }, ...recipe });
}

export async function readAll(contents: Record<string, string | Uint8Array>, recipe: Partial<Recipe> = {}) {
  const files = Object.entries(contents).map(([name, content]) => ({
    name,
    bytes: typeof content === "string" ? strToU8(content) : content,
  }));
  const report = await importFiles(files, { tables: {}, edits: [], ...recipe }, true);
  const panel = report.dataset && plainPanel(report.dataset.panel);
  return {
    ...report,
    ...panel,
    names: report.dataset?.panel.names,
    refusal: refusalOf(report),
    told: [...report.tables.flatMap(({ notes }) => notes), ...report.notes].join("\n"),
  };
}
