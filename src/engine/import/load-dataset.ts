import { SIDE_PANELS, type Dataset } from "../data/dataset";
import { InputError } from "../errors";
import { counted, listInWords } from "../words";
import { assemble, completeDataset } from "./assemble";
import { checkData, checkRemarks } from "./check/data-check";
import { leftOutInWords } from "./columns";
import { tablesOf, type SourceFile } from "./files/tables";
import { DATE_ORDERS, VALUE_KIND_NAMES, type TableOptions, type TableRole } from "./options";
import { readTable } from "./read-table";
import type { ReadingSettings } from "./reading-fields";
import { guessRoles, sheetsFor, type ReadTable } from "./roles";
import { settle } from "./settle/settle";
import type { UsedTable } from "./settle/used-table";

const MOST_FLAGS_TOLD = 8;

export const COMPANIONS = ["banks", ...SIDE_PANELS] as const;
export type Companions = Partial<Record<(typeof COMPANIONS)[number], SourceFile & { sheet?: string }>>;

/** All the tables of text files and archives; of a workbook, the named sheet or those that suit the role. */
async function tablesInRole(
  files: SourceFile[],
  role: TableRole,
  sheet: string | undefined,
  options: TableOptions,
  notes: string[],
): Promise<UsedTable[]> {
  const tables = await tablesOf(files);
  const read = (table: (typeof tables)[number]): UsedTable => ({
    ...{ table, options, role },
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
    const passed = all.filter((each) => each.reading.data && !suited.includes(each));
    if (role === "prices" && passed.length > 0)
      notes.push(
        `${workbook}: Passed over ${listInWords(
          passed.map(({ table }) => table.sheet?.name ?? ""),
          12,
        )} (--sheet).`,
      );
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
    encoding && !encoding.startsWith("utf") && `text as ${encoding}`,
  ].filter((told) => typeof told === "string");
}

function readingInWords(used: UsedTable): string[] {
  const { table, reading } = used;
  const told = decisionsInWords(used);
  const queried = (reading.queries ?? []).filter(({ isTaken }) => !isTaken);
  return [
    ...(table.sheet || told.length > 0 ? [`Read ${told.join(", ") || "this sheet"}.`] : []),
    ...reading.notes,
    ...leftOutInWords(reading.columns),
    ...queried.map(({ series, reason }) => `Left out ${series}, which ${reason} (--take-all).`),
  ].map((note) => `${table.id}: ${note}`);
}

/** Reads the files, and gives the notes on what was decided. The first fault refuses them all. */
export async function loadDataset(
  files: SourceFile[],
  inputs: ReadingSettings,
  companions: Companions = {},
): Promise<{ dataset: Dataset; notes: string[] }> {
  const { values: kind, sheet, field, layout, separator, dayShift, unit, takeAll, takeNewer, ...general } = inputs;
  const values = kind === "auto" ? undefined : kind;
  const notes: string[] = [];
  const used: UsedTable[] = [];
  const take = (tables: UsedTable[]): void => {
    for (const { table, reading } of tables)
      if (reading.refusal) throw new InputError(`${table.id}: ${reading.refusal.message}`);
    used.push(...tables);
  };
  const options = { ...general, field, layout, separator, dayShift, unit, take: takeAll || undefined };
  take(await tablesInRole(files, "prices", sheet, options, notes));
  for (const role of COMPANIONS) {
    const given = companions[role];
    if (!given) continue;
    // The flags speak of the price files. They settle a companion's doubts, but do not overrule what it plainly says.
    const [file, ownSheet] = [[given], given.sheet];
    const plainly = await tablesInRole(file, role, ownSheet, { encoding: general.encoding }, notes);
    const isRefused = plainly.some(({ reading }) => reading.refusal);
    take(isRefused ? await tablesInRole(file, role, ownSheet, { ...general, dayShift }, notes) : plainly);
  }
  settle(used, values, notes);
  notes.push(...used.flatMap(readingInWords));
  const dataset = completeDataset(assemble(used, { values, takeNewer }, notes), undefined, notes);
  if (!values) notes.push(`Took the values as ${VALUE_KIND_NAMES[dataset.values].toLowerCase()} (--values).`);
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
    notes.push(`Check: ${counted(flags.length - MOST_FLAGS_TOLD, "more flag")}, which the page lists.`);
  return [...notes, ...checkRemarks(check)];
}
