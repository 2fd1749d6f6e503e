import { readFileSync } from "node:fs";
import Papa from "papaparse";
import * as z from "zod";
import { EMPTY_BANK_TABLE } from "../engine/data/bank-table";
import { SIDE_PANELS, type Dataset } from "../engine/data/dataset";
import { dayFromIso } from "../engine/data/dates";
import type { Panel } from "../engine/data/panel";
import { choiceField, field } from "../engine/settings/fields";
import type { SettingsOf } from "../engine/settings/parse";

function fileField(label: string, help: string): z.ZodType<string | undefined> {
  return field(z.string(), (text) => text, { label, help }, { control: { kind: "text" }, expects: "a file" });
}

export const inputFields = {
  values: choiceField({
    label: "Values",
    help: "What the files hold.",
    options: { prices: "", returns: "", "log-returns": "", series: "" },
    default: "prices",
  }),
  banks: fileField("Bank table", "A table with a ticker column, and any of name, role, country, parent and acquired."),
  caps: fileField("Caps", "A panel of market capitalisations."),
  liabilities: fileField("Liabilities", "A panel of liabilities, in the units of the caps."),
  regressors: fileField("Regressors", "A panel of further explanatory series, at any frequency."),
  overlays: fileField("Overlays", "A panel of outside indices to compare with."),
};

const rowsOf = (path: string): string[][] =>
  Papa.parse<string[]>(readFileSync(path, "utf8"), { skipEmptyLines: true }).data;

function readPanel(path: string): Panel {
  const [[, ...names], ...rows] = rowsOf(path);
  const columns = names.map((_, at) => Float64Array.from(rows, (row) => parseFloat(row[at + 1])));
  return { dates: Int32Array.from(rows, (row) => dayFromIso(row[0])), names, columns };
}

export function loadDataset(paths: string[], inputs: SettingsOf<typeof inputFields>): Dataset {
  const dataset: Dataset = { panel: readPanel(paths[0]), values: inputs.values, banks: EMPTY_BANK_TABLE };
  for (const role of SIDE_PANELS) if (inputs[role]) dataset[role] = readPanel(inputs[role]);
  if (inputs.banks) {
    const [columns, ...rows] = rowsOf(inputs.banks);
    dataset.banks = { columns, rows };
  }
  return dataset;
}
