import { strToU8 } from "fflate";
import { isoDates } from "../src/engine/data/dates";
import type { Panel } from "../src/engine/data/panel";
import { importFiles, type ImportReport } from "../src/engine/import/import-files";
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
export async function read(content: string | Uint8Array, options: TableOptions = {}) {
  const bytes = typeof content === "string" ? strToU8(content) : content;
  const report = await importFiles([{ name: "bank.csv", bytes }], { tables: { "bank.csv": options }, edits: [] }, true);
  const panel = report.dataset && plainPanel(report.dataset.panel);
  return {
    ...report,
    ...panel,
    refusal: refusalOf(report),
    told: [...report.tables.flatMap(({ notes }) => notes), ...report.notes].join("\n"),
  };
}
