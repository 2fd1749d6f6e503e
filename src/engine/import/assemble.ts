import { EMPTY_BANK_TABLE, mergeBankTables, type BankTable } from "../data/bank-table";
import { RANGE_PANELS, SIDE_PANELS, type Dataset, type ValueKind } from "../data/dataset";
import { columnOf, onDates, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { sum } from "../numerics/statistics";
import { counted, listInWords } from "../words";
import { VALUE_KIND_NAMES, type TableRole } from "./options";
import type { TableReading } from "./read-table";
import { arrivalInWords } from "./update/arrival";
import { mergedData, proposedRevisions, type Revisions } from "./update/merge";
import { joinObservations, observationsOf } from "./values/join";

/** What some files give. It becomes a study once it has a main panel. */
export type Addition = Partial<Dataset> & { revisions?: Revisions };

export interface UsedTable extends Pick<TableReading, "data" | "banks"> {
  id: string;
  role: TableRole;
}

function joinPanels(panels: (Panel | undefined)[], notes: string[]): Panel | undefined {
  const present = panels.filter((panel) => panel !== undefined);
  return present.length > 1 ? joinObservations(present.flatMap(observationsOf), notes) : present[0];
}

function liabilitiesFrom(assets: Panel, equity: Panel): Panel {
  const aligned = onDates(equity, assets.dates);
  const columns = assets.columns.map((column, at) => {
    const own = columnOf(aligned, assets.names[at]);
    return column.map((value, row) => value - (own?.[row] ?? NaN));
  });
  return { ...assets, columns };
}

function mixedKinds(first: string, firstKind: ValueKind, second: string, secondKind: ValueKind): InputError {
  const [one, other] = [firstKind, secondKind].map((kind) => VALUE_KIND_NAMES[kind].toLowerCase());
  return new InputError(
    `${first} seems to hold ${one}, but ${second} ${other}. Use files of one kind, or say what they all hold (--values).`,
  );
}

/** Joins the tables of each role by date. */
export function assemble(tables: UsedTable[], values: ValueKind | undefined, notes: string[]): Addition {
  const inRole = (role: TableRole): UsedTable[] => tables.filter((table) => table.role === role);
  const panelOf = (role: TableRole): Panel | undefined =>
    joinPanels(
      inRole(role).map(({ data }) => data?.panel),
      notes,
    );
  const main = inRole("prices");
  const [first, odd] = [main.at(0), main.find(({ data }) => data?.values !== main[0].data?.values)];
  if (!values && first?.data && odd?.data) throw mixedKinds(first.id, first.data.values, odd.id, odd.data.values);

  const addition: Addition = { panel: panelOf("prices"), values: first && (values ?? first.data?.values) };
  for (const part of RANGE_PANELS)
    addition[part] = joinPanels(
      main.map(({ data }) => data?.[part]),
      [],
    );
  for (const role of SIDE_PANELS) addition[role] = panelOf(role);
  const [assets, equity] = [panelOf("assets"), panelOf("equity")];
  if (assets && equity && !addition.liabilities) {
    addition.liabilities = liabilitiesFrom(assets, equity);
    notes.push("Liabilities are total assets less book equity.");
  } else if (assets ?? equity) {
    notes.push("Assets and equity are used only together, and only in place of liabilities.");
  }
  const bankTables = inRole("banks").flatMap(({ banks }) => banks ?? []);
  if (bankTables.length > 0) addition.banks = bankTables.reduce(mergeBankTables);
  return addition;
}

/** The panel's own spelling of a name that differs from it only in case. */
function speller(names: string[]): (name: string) => string {
  const exact = new Set(names);
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (name) => (exact.has(name) ? name : (byLowerCase.get(name.toLowerCase()) ?? name));
}

function respelled({ columns, rows }: BankTable, spell: (name: string) => string): BankTable {
  return {
    columns,
    rows: rows.map((row) => row.map((cell, at) => (at === 0 || columns[at] === "parent" ? spell(cell) : cell))),
  };
}

function countUnpriced(prices: Float64Array): number {
  let count = 0;
  for (let row = 0; row < prices.length; row++) if (prices[row] <= 0) count++;
  return count;
}

function mismatchNotes(dataset: Dataset, added: Addition): string[] {
  const { names } = dataset.panel;
  const notes: string[] = [];
  const tickers = dataset.banks.rows.map(([ticker]) => ticker);
  const lists = [
    ["bank table", added.banks && tickers],
    ["caps", added.caps && dataset.caps?.names],
    ["liabilities", added.liabilities && dataset.liabilities?.names],
  ] as const;
  for (const [what, listed] of lists) {
    if (!listed) continue;
    const strangers = listed.filter((name) => !names.includes(name));
    const lacking = names.filter(
      (name) =>
        !listed.includes(name) &&
        (what === "bank table" ||
          !dataset.banks.rows.some(
            (row) =>
              row[0] === name && /^(market|bank-index|control)$/.test(row[dataset.banks.columns.indexOf("role")]),
          )),
    );
    if (strangers.length > 0)
      notes.push(
        `In the ${what} but not among the prices: ${listInWords(strangers)}. Names must match the price file's.`,
      );
    if (lacking.length > 0) notes.push(`Not in the ${what}: ${listInWords(lacking)}.`);
  }
  if (added.panel && dataset.values === "prices") {
    const counts = added.panel.columns.map(countUnpriced);
    const [unpriced, count] = [added.panel.names.filter((_, at) => counts[at] > 0), sum(counts)];
    if (count > 0)
      notes.push(`${counted(count, "price")} of zero or less, in ${listInWords(unpriced)}, will count as missing.`);
  }
  return notes;
}

/** The addition under the spellings of these names. */
function respelledPanels(addition: Addition, names: string[]): Addition {
  const spell = speller(names);
  const parts = [...RANGE_PANELS, ...SIDE_PANELS].flatMap((part) =>
    addition[part] ? [[part, { ...addition[part], names: addition[part].names.map(spell) }]] : [],
  );
  const banks = addition.banks && respelled(addition.banks, spell);
  return { ...addition, ...Object.fromEntries(parts), banks };
}

/** Without leave to revise: values must agree, and a bank's caps and liabilities are replaced. */
function strictlyJoined(base: Dataset | undefined, addition: Addition, notes: string[]): Addition {
  const joined: Addition = { panel: joinPanels([base?.panel, addition.panel], notes) };
  for (const part of [...RANGE_PANELS, ...SIDE_PANELS]) {
    const added = addition[part];
    const replaced = SIDE_PANELS.some((side) => side === part) ? (added?.names ?? []) : [];
    const kept = base?.[part] && observationsOf(base[part]).filter(({ name }) => !replaced.includes(name));
    const panel = added && kept ? joinObservations([...kept, ...observationsOf(added)], []) : (added ?? base?.[part]);
    if (panel) joined[part] = panel;
  }
  return joined;
}

/** A data set from the addition alone, or the base with it added. */
export function completeDataset(given: Addition, base: Dataset | undefined, notes: string[]): Dataset {
  if (base && given.values && given.values !== base.values)
    throw mixedKinds("The open study", base.values, "the new files", given.values);
  const addition = respelledPanels(given, [...(base?.panel.names ?? []), ...(given.panel?.names ?? [])]);
  const { revisions } = addition;
  const { panel, ...parts } =
    base && revisions ? mergedData(base, addition, revisions) : strictlyJoined(base, addition, notes);
  const values = base?.values ?? addition.values;
  if (!panel || !values)
    throw new InputError("None of the files holds prices. Add one that does, or mark one as prices.");
  const banks = mergeBankTables(base?.banks ?? EMPTY_BANK_TABLE, addition.banks ?? EMPTY_BANK_TABLE);
  const dataset: Dataset = { ...parts, panel, values, banks };
  if (base && revisions && addition.panel) notes.push(...arrivalInWords(base, addition.panel, revisions));
  notes.push(...mismatchNotes(dataset, addition));
  return dataset;
}

/** Brings a data set up to date with newer values. The notes say what arrived; `revisions` belong in the step's recipe. */
export function updateDataset(
  base: Dataset,
  addition: Addition,
): { dataset: Dataset; revisions: Revisions; notes: string[] } {
  const notes: string[] = [];
  const revisions = addition.revisions ?? proposedRevisions(base, addition);
  return { dataset: completeDataset({ ...addition, revisions }, base, notes), revisions, notes };
}
