import { EMPTY_BANK_TABLE, mergeBankTables, type BankTable } from "../data/bank-table";
import { RANGE_PANELS, SIDE_PANELS, type Dataset, type MarketData, type ValueKind } from "../data/dataset";
import { isoFromDay } from "../data/dates";
import { columnOf, onDates, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { sum } from "../numerics/statistics";
import { counted, listInWords } from "../words";
import { VALUE_KIND_NAMES, type TableRole } from "./options";
import type { UsedTable } from "./settle/used-table";
import { arrivalInWords, revisionsInWords } from "./update/arrival";
import { mergedData, proposedRevisions, type Revisions } from "./update/merge";
import { Conflict, joinObservations, observationsOf } from "./values/join";

/** What some files give. It becomes a study once it has a main panel. */
export type Addition = Partial<Dataset> & { revisions?: Revisions };

function joinPanels(panels: (Panel | undefined)[], notes: string[], laterWins = false): Panel | undefined {
  const present = panels.filter((panel) => panel !== undefined);
  return present.length > 1 ? joinObservations(present.flatMap(observationsOf), notes, laterWins) : present[0];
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

/** Files that differ on a value. Taking the newer values would lift it. */
export class Disagreement extends InputError {}

function disagreement({ series, day, values }: Conflict, tables: UsedTable[]): Disagreement {
  const [one, other] = values.map(
    (value) =>
      tables.find(
        ({ reading: { data } }) => data && columnOf(data.panel, series)?.[data.panel.dates.indexOf(day)] === value,
      )?.table.id,
  );
  return new Disagreement(
    `${series} is in both ${one} and ${other}, with different values on ${isoFromDay(day)}: ${values.join(" and ")}. ` +
      "If the vendor has revised them, take the newer values (--take-newer). If they are two banks, rename one.",
  );
}

/** Lays each table over those that end before it. */
function withNewerValues(all: MarketData[], values: ValueKind, notes: string[]): Addition {
  const end = ({ panel }: MarketData): number => panel.dates[panel.dates.length - 1];
  return all
    .toSorted((a, b) => end(a) - end(b))
    .reduce((kept, newer) => {
      const older = { ...kept, values };
      const revisions = proposedRevisions(older, newer);
      notes.push(...revisionsInWords(older, newer.panel, revisions));
      return { ...older, ...mergedData(older, newer, revisions) };
    });
}

/** The tables of one role as one, with the highs and lows that they have. */
function joinTables(tables: UsedTable[], { values, takeNewer }: Joining, notes: string[]): Addition {
  const all = tables.flatMap(({ reading }) => reading.data ?? []);
  if (all.length === 0) return {};
  try {
    const panel = joinPanels(
      all.map((data) => data.panel),
      notes,
    );
    const ranges = RANGE_PANELS.map((part) => [
      part,
      joinPanels(
        all.map((data) => data[part]),
        [],
        true,
      ),
    ]);
    const spliced = (panel?.names ?? []).filter(
      (name) => all.filter((data) => data.panel.names.includes(name)).length > 1,
    );
    if (spliced.length > 0) notes.push(`Joined by date from several tables: ${listInWords(spliced)}.`);
    return { panel, ...Object.fromEntries(ranges) };
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    if (!takeNewer) throw disagreement(error, tables);
    return withNewerValues(all, values ?? all[0].values, notes);
  }
}

export interface Joining {
  values?: ValueKind;
  /** Where two of the files differ, the one that ends later wins. */
  takeNewer?: boolean;
}

/** Joins the tables of each role by date. */
export function assemble(tables: UsedTable[], { values, takeNewer }: Joining, notes: string[]): Addition {
  const inRole = (role: TableRole): UsedTable[] => tables.filter((table) => table.role === role);
  const panelOf = (role: TableRole): Panel | undefined => joinTables(inRole(role), { takeNewer }, notes).panel;
  const kinds = inRole("prices").flatMap(({ table, reading }) =>
    reading.data ? [{ id: table.id, kind: reading.data.values }] : [],
  );
  const [first, odd] = [kinds.at(0), kinds.find(({ kind }) => kind !== kinds[0].kind)];
  if (!values && first && odd) throw mixedKinds(first.id, first.kind, odd.id, odd.kind);

  const main = joinTables(inRole("prices"), { values, takeNewer }, notes);
  const addition: Addition = { ...main, values: first && (values ?? first.kind) };
  for (const role of SIDE_PANELS) addition[role] = panelOf(role);
  const [assets, equity] = [panelOf("assets"), panelOf("equity")];
  if (assets && equity && !addition.liabilities) {
    addition.liabilities = liabilitiesFrom(assets, equity);
    notes.push("Liabilities are total assets less book equity.");
  } else if (assets ?? equity) {
    notes.push("Assets and equity are used only together, and only in place of liabilities.");
  }
  const bankTables = inRole("banks").flatMap(({ reading }) => reading.banks ?? []);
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

function countAtMost(values: Float64Array, floor: number): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (values[row] <= floor) count++;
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
  if (added.panel && (dataset.values === "prices" || dataset.values === "returns")) {
    const [floor, what, limit] = dataset.values === "prices" ? [0, "price", "zero"] : [-1, "return", "−100%"];
    const counts = added.panel.columns.map((column) => countAtMost(column, floor));
    const [holders, count] = [added.panel.names.filter((_, at) => counts[at] > 0), sum(counts)];
    if (count > 0)
      notes.push(`${counted(count, what)} of ${limit} or less, in ${listInWords(holders)}, will count as missing.`);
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
  if (base && revisions) notes.push(...arrivalInWords(base, addition, revisions));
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
