import { bankField, groupingColumns, type BankTable } from "../data/bank-table";
import { InputError } from "../errors";
import { listInWords } from "../words";

export const UNGROUPED = "Ungrouped";

export interface Grouping {
  /** In order of first appearance. */
  names: string[];
  /** For each group, the positions of its members among the series. */
  members: number[][];
  warnings: string[];
}

export function groupSeries(table: BankTable, series: readonly string[], column: string): Grouping {
  const columns = groupingColumns(table);
  const found = table.columns.find((name) => name.toLowerCase() === column.toLowerCase());
  if (!found) {
    const remedy =
      columns.length > 0 ? `Choose among ${listInWords(columns, 10)}.` : "Add a bank table that has it (--banks).";
    throw new InputError(`The bank table has no column "${column}" to group by (--group-by). ${remedy}`);
  }
  const labels = series.map((name) => bankField(table, name, found) || UNGROUPED);
  const names = [...new Set(labels)];
  const blank = series.filter((name) => !bankField(table, name, found));
  return {
    names,
    members: names.map((name) => labels.flatMap((label, index) => (label === name ? [index] : []))),
    warnings:
      blank.length > 0
        ? [
            `The bank table gives no ${found} for ${listInWords(blank)}, shown as "${UNGROUPED}". Fill it in to place them.`,
          ]
        : [],
  };
}
