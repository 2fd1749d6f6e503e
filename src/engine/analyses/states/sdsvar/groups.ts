import { bankField, bankRole, groupingColumns } from "../../../data/bank-table";
import type { Dataset } from "../../../data/dataset";
import { carriedForward, presentValues, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { mean, quantile, sorted } from "../../../numerics/statistics";
import { groupSeries, UNGROUPED } from "../../../sample/groups";
import { listInWords } from "../../../words";
import { numbersInColumn } from "./numbers";
import { CAPS, type SdsvarSettings } from "./settings";

export interface Group {
  name: string;
  members: string[];
  /** For a group derived from a number: above the first, up to and including the second. NaN at an open end. */
  range?: [number, number];
}

export interface Groups {
  groups: Group[];
  warnings: string[];
}

const BAND_NAMES: Record<number, string[] | undefined> = { 2: ["Low", "High"], 3: ["Low", "Middle", "High"] };

function findColumn({ banks }: Dataset, name: string): string | undefined {
  return banks.columns.find((column) => column.toLowerCase() === name.toLowerCase());
}

function numbersOf(dataset: Dataset, sample: Panel, splitBy: string): number[] {
  const { banks, caps } = dataset;
  const column = findColumn(dataset, splitBy);
  if (column) {
    // All the rows are read, so that choosing fewer banks cannot change the decimal mark.
    const tickers = banks.rows.map(([ticker]) => ticker);
    const numbers = numbersInColumn(tickers.map((ticker) => bankField(banks, ticker, column)));
    return sample.names.map((name) => numbers[tickers.indexOf(name)] ?? NaN);
  }
  if (splitBy === CAPS && caps) {
    return sample.names.map((name, index) => {
      const whileListed = sample.dates.filter((_, row) => !Number.isNaN(sample.columns[index][row]));
      return mean(presentValues(carriedForward(caps, name, whileListed)));
    });
  }
  if (splitBy === CAPS) throw new InputError("A split by market cap needs a file of caps (--caps). Add one.");
  const choices = [...groupingColumns(banks), ...(caps ? [CAPS] : [])];
  throw new InputError(
    `The bank table has no column "${splitBy}" to split by (--split-by). ` +
      (choices.length > 0 ? `Choose among ${listInWords(choices, 10)}.` : "Add a bank table that has it (--banks)."),
  );
}

function splitByNumber(dataset: Dataset, sample: Panel, splitBy: string, settings: SdsvarSettings): Groups {
  const numbers = numbersOf(dataset, sample, splitBy);
  const known = numbers.filter(Number.isFinite);
  const noun = splitBy === CAPS ? "market cap" : splitBy;
  if (known.length === 0) {
    throw new InputError(`No bank has a number for ${noun} (--split-by). Choose a column of numbers, or group by it.`);
  }
  const cuts = sorted(settings.cutoffs ?? settings.splitQuantiles.map((share) => quantile(known, share)));
  const groups = [...cuts, NaN].map((high, band): Group => {
    const low = cuts[band - 1] ?? NaN;
    const holds = (value: number): boolean => Number.isFinite(value) && !(value <= low) && !(value > high);
    return {
      name: `${BAND_NAMES[cuts.length + 1]?.[band] ?? `Band ${band + 1} of`} ${noun}`,
      members: sample.names.filter((_, index) => holds(numbers[index])),
      range: [low, high],
    };
  });
  const unknown = sample.names.filter((_, index) => !Number.isFinite(numbers[index]));
  const warning = `There is no number for the ${noun} of ${listInWords(unknown)}, left out of every group.`;
  return { groups, warnings: unknown.length > 0 ? [warning] : [] };
}

function groupByColumn(dataset: Dataset, banks: string[], groupBy: string): Groups {
  const table = dataset.banks;
  const { names, members, warnings } = groupSeries(table, banks, groupBy);
  const column = findColumn(dataset, groupBy) ?? groupBy;
  const groups = names.map((name, index) => ({ name, members: members[index].map((member) => banks[member]) }));
  // A group whose banks all lack prices is a fault to name; one that the user has merely deselected is not.
  const labelsOf = (tickers: string[]): string[] => tickers.map((ticker) => bankField(table, ticker, column));
  const priced = labelsOf(dataset.panel.names);
  const listed = labelsOf(table.rows.map(([ticker]) => ticker).filter((ticker) => bankRole(table, ticker) === "bank"));
  const empty = [...new Set(listed)].filter((name) => name && !priced.includes(name));
  const all = [...groups, ...empty.map((name) => ({ name, members: [] }))];

  const blank = banks.filter((name) => !bankField(table, name, column));
  const labelled = groups.filter(({ name }) => name !== UNGROUPED);
  if (blank.length === 0 || labelled.length < 2) return { groups: all, warnings };
  return {
    groups: all.filter(({ name }) => name !== UNGROUPED),
    warnings: [`The bank table gives no ${column} for ${listInWords(blank)}, left out of every group.`],
  };
}

/** `sample` holds the banks' returns in the period. Without a grouping, each bank is its own group. */
export function formGroups(dataset: Dataset, sample: Panel, settings: SdsvarSettings): Groups {
  if (settings.splitBy) return splitByNumber(dataset, sample, settings.splitBy, settings);
  if (settings.groupBy) return groupByColumn(dataset, sample.names, settings.groupBy);
  return { groups: sample.names.map((name) => ({ name, members: [name] })), warnings: [] };
}
