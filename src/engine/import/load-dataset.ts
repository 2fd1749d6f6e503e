import { SIDE_PANELS, type Dataset } from "../data/dataset";
import { InputError } from "../errors";
import { listInWords } from "../words";
import { assemble, completeDataset, type UsedTable } from "./assemble";
import { checkData, checkRemarks } from "./check/data-check";
import { tablesOf, type SourceFile } from "./files/tables";
import { DATE_ORDERS, VALUE_KIND_NAMES, type TableOptions, type TableRole } from "./options";
import { readTable } from "./read-table";
import type { ReadingSettings } from "./reading-fields";
import { guessRoles, sheetsFor, type ReadTable } from "./roles";

const MOST_FLAGS_TOLD = 8;

export const COMPANIONS = ["banks", ...SIDE_PANELS] as const;
export type Companions = Partial<Record<(typeof COMPANIONS)[number], SourceFile & { sheet?: string }>>;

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

/** Reads the files, and gives the notes on what was decided. The first fault refuses them all. */
export async function loadDataset(
  files: SourceFile[],
  inputs: ReadingSettings,
  companions: Companions = {},
): Promise<{ dataset: Dataset; notes: string[] }> {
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
  for (const role of COMPANIONS) {
    const given = companions[role];
    if (!given) continue;
    // The flags speak of the price files. They settle a companion's doubts, but do not overrule what it plainly says.
    const [file, ownSheet] = [[given], given.sheet];
    const plainly = await tablesInRole(file, role, ownSheet, { encoding: general.encoding });
    take(
      role,
      plainly.some(({ reading }) => reading.refusal) ? await tablesInRole(file, role, ownSheet, general) : plainly,
    );
  }
  const dataset = completeDataset(assemble(used, values === "auto" ? undefined : values, notes), undefined, notes);
  if (values === "auto") notes.push(`Took the values as ${VALUE_KIND_NAMES[dataset.values].toLowerCase()} (--values).`);
  return { dataset, notes };
}

/** The data check, in a few lines. */
export function checkNotes(dataset: Dataset): string[] {
  const notes: string[] = [];
  const check = checkData(dataset);
  const flags = check.flags.filter(({ kind }) => kind !== "few");
  notes.push(
    ...flags.slice(0, MOST_FLAGS_TOLD).map(({ series, message }) => `Check: ${series ? `${series} ` : ""}${message}`),
  );
  if (flags.length > MOST_FLAGS_TOLD)
    notes.push(`Check: ${flags.length - MOST_FLAGS_TOLD} more flags, which the page lists.`);
  return [...notes, ...checkRemarks(check)];
}
