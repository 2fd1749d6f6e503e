import { existsSync, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import * as z from "zod/mini";
import { SIDE_PANELS, type Dataset } from "../engine/data/dataset";
import { InputError } from "../engine/errors";
import { assemble, completeDataset, type UsedTable } from "../engine/import/assemble";
import { checkData } from "../engine/import/data-check";
import { tablesOf, type SourceFile } from "../engine/import/files/tables";
import { requireSize } from "../engine/data/limits";
import {
  DATE_ORDERS,
  ENCODINGS,
  LAYOUTS,
  SEPARATORS,
  VALUE_KIND_NAMES,
  type TableOptions,
  type TableRole,
} from "../engine/import/options";
import { readTable } from "../engine/import/read-table";
import { guessRoles, sheetsFor, type ReadTable } from "../engine/import/roles";
import { choiceField, field, switchField, textField } from "../engine/settings/fields";
import type { SettingsOf } from "../engine/settings/parse";
import { listInWords } from "../engine/words";

const INFERRED = "inferred";
const MOST_FLAGS_TOLD = 8;

export const readingFields = {
  values: choiceField({
    label: "Values",
    help: "What the files hold.",
    options: { auto: "Inferred", ...VALUE_KIND_NAMES },
    default: "auto",
  }),
  sheet: textField(
    { label: "Sheet", help: "A workbook's sheet, by name or number.", absent: "the first that holds prices" },
    "a name or a number",
  ),
  field: textField(
    { label: "Field", help: "The column to read for each bank.", absent: "the adjusted close, else the close" },
    "a heading",
  ),
  dateOrder: choiceField({
    label: "Date order",
    help: "How dates such as 01/02/03 are written.",
    options: DATE_ORDERS,
    absent: INFERRED,
  }),
  decimal: field(
    z.enum(["point", "comma"]),
    (text) => ({ ".": "point", dot: "point", ",": "comma" })[text] ?? text,
    { label: "Decimal mark", help: "The decimal mark.", absent: INFERRED },
    { control: { kind: "text" }, expects: "point or comma (or . or ,)" },
  ),
  encoding: choiceField({ label: "Encoding", help: "The text's encoding.", options: ENCODINGS, absent: INFERRED }),
  separator: choiceField({
    label: "Separator",
    help: "What separates the cells.",
    options: SEPARATORS,
    absent: INFERRED,
  }),
  layout: choiceField({ label: "Layout", help: "How the table is laid out.", options: LAYOUTS, absent: INFERRED }),
  skipUnreadable: switchField({
    label: "Skip unreadable cells",
    help: "Take cells that are not numbers as missing, instead of refusing the file.",
  }),
};

const fileField = (label: string, help: string): z.ZodMiniType<string | undefined> =>
  textField({ label, help }, "a file, or WORKBOOK#SHEET");

export const companionFields = {
  banks: fileField(
    "Bank table",
    "A table with a ticker column, and any of name, role, country, parent, acquired and groupings.",
  ),
  caps: fileField("Caps", "A panel of market capitalisations."),
  liabilities: fileField("Liabilities", "A panel of liabilities, in the units of the caps."),
  regressors: fileField("Regressors", "A panel of further explanatory series, at any frequency."),
  overlays: fileField("Overlays", "A panel of outside indices to compare with."),
};

type Inputs = SettingsOf<typeof readingFields> & Partial<SettingsOf<typeof companionFields>>;

/** `-` is standard input. */
export function readSourceFile(path: string): SourceFile {
  if (path === "-") return { name: "input", bytes: readFileSync(0) };
  if (!existsSync(path)) throw new InputError(`${path}: There is no such file. Check the path.`);
  const stats = statSync(path);
  if (stats.isDirectory())
    throw new InputError(`${path}: This is a folder. Name the files in it, as in ${path}/*.csv.`);
  try {
    requireSize(stats.size);
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    throw new InputError(
      `${path}: ${error instanceof InputError ? error.message : "The file cannot be read. Check its permissions."}`,
    );
  }
}

/** All the tables of text files and archives; of a workbook, the named sheet or those that suit the role. */
async function tablesInRole(
  files: SourceFile[],
  role: TableRole,
  sheet: string | undefined,
  options: TableOptions,
): Promise<ReadTable[]> {
  const tables = await tablesOf(files);
  const read = (table: (typeof tables)[number]): ReadTable => ({
    table,
    reading: readTable(table, { ...options, role }),
  });
  const workbooks = new Set(tables.flatMap((table) => table.sheet?.workbook ?? []));
  const chosen = [...workbooks].flatMap((workbook) => {
    const sheets = tables.filter((table) => table.sheet?.workbook === workbook);
    if (sheet !== undefined) {
      const found =
        sheets.find((table) => table.sheet?.name.toLowerCase() === sheet.toLowerCase()) ?? sheets[Number(sheet) - 1];
      if (found) return [read(found)];
      throw new InputError(
        `${workbook}: There is no sheet "${sheet}" (--sheet). Choose among ${listInWords(
          sheets.map((table) => table.sheet?.name ?? ""),
          12,
        )}.`,
      );
    }
    const all = sheets.map(read);
    const suited = sheetsFor(role, all);
    if (suited.length > 0 || all.length === 1) return suited.length > 0 ? suited : all;
    throw new InputError(
      `${workbook}: No sheet is named as ${role}. Name one, as in ${workbook}#${sheets[0].sheet?.name}.`,
    );
  });
  const texts = tables.filter((table) => !table.sheet).map(read);
  const guessed = guessRoles(texts, false);
  return [...chosen, ...texts.filter((_, at) => guessed[at] !== "ignore")].sort(
    (a, b) => tables.indexOf(a.table) - tables.indexOf(b.table),
  );
}

function decisionsInWords({ reading: { decisions, fields } }: ReadTable): string[] {
  const { field: chosen, dateOrder, decimal, encoding } = decisions;
  return [
    fields.length > 1 && `the field ${chosen}`,
    dateOrder && `dates as ${DATE_ORDERS[dateOrder].toLowerCase()}`,
    decimal === "comma" && "decimal commas",
    encoding?.startsWith("windows") && `text as ${encoding}`,
  ].filter((told) => typeof told === "string");
}

/** Reads the files, and gives the notes for standard error. The first fault refuses them all. */
export async function loadDataset(files: SourceFile[], inputs: Inputs): Promise<{ dataset: Dataset; notes: string[] }> {
  const { values, sheet, field: chosenField, layout, separator, ...general } = inputs;
  const notes: string[] = [];
  const used: UsedTable[] = [];
  const take = (role: TableRole, tables: ReadTable[]): void => {
    for (const entry of tables) {
      const { table, reading } = entry;
      if (reading.refusal) throw new InputError(`${table.id}: ${reading.refusal.message}`);
      const told = decisionsInWords(entry);
      if (table.sheet || told.length > 0) notes.push(`${table.id}: Read ${told.join(", ") || "this sheet"}.`);
      notes.push(...reading.notes.map((note) => `${table.id}: ${note}`));
      used.push({ ...reading, id: table.id, role });
    }
  };
  take("prices", await tablesInRole(files, "prices", sheet, { ...general, field: chosenField, layout, separator }));
  for (const role of ["banks", ...SIDE_PANELS] as const) {
    const given = inputs[role];
    if (!given) continue;
    const [, path, ownSheet] = (!existsSync(given) && /^(.*)#([^#]+)$/.exec(given)) || ["", given];
    // The flags speak of the price files. They settle a companion's doubts, but do not overrule what it plainly says.
    const file = [readSourceFile(path)];
    const plainly = await tablesInRole(file, role, ownSheet, { encoding: general.encoding });
    take(
      role,
      plainly.some(({ reading }) => reading.refusal) ? await tablesInRole(file, role, ownSheet, general) : plainly,
    );
  }
  const dataset = completeDataset(assemble(used, values === "auto" ? undefined : values, notes), undefined, notes);
  if (values === "auto") notes.push(`Took the values as ${VALUE_KIND_NAMES[dataset.values].toLowerCase()} (--values).`);
  const flags = checkData(dataset).filter(({ kind }) => kind !== "few");
  notes.push(
    ...flags.slice(0, MOST_FLAGS_TOLD).map(({ series, message }) => `Check: ${series ? `${series} ` : ""}${message}`),
  );
  if (flags.length > MOST_FLAGS_TOLD)
    notes.push(`Check: ${flags.length - MOST_FLAGS_TOLD} more flags, which the page lists.`);
  return { dataset, notes };
}
