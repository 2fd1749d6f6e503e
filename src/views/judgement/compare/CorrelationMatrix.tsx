import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import type { Item } from "../../../charts/highlight";
import type { Table } from "../../../charts/table";

export interface Correlated {
  items: Item[];
  values: number[][];
  /** What chance stays within, either side of zero. */
  chance: number[][];
}

const format = fixed(2);

export const GREY_CELLS = "A grey cell is within what chance gives 95% of the time.";

export function correlationTable({ items, values, chance }: Correlated): Table {
  return {
    columns: [
      { label: "First" },
      { label: "Second" },
      { label: "Correlation", format },
      { label: "Chance gives up to ±", format },
    ],
    rows: items.flatMap(({ label }, row) =>
      items
        .slice(row + 1)
        .map((other, offset) => [label, other.label, values[row][row + 1 + offset], chance[row][row + 1 + offset]]),
    ),
  };
}

export function CorrelationMatrix({ items, values, chance, legend }: Correlated & { legend: string }): ReactElement {
  if (items.length < 2) return <p className="notice">A correlation needs two methods with a result.</p>;
  const describe = (row: number, column: number): string => {
    if (row === column) return items[row].label;
    const pair = `${items[row].label} and ${items[column].label}`;
    return Number.isNaN(values[row][column])
      ? `${pair} have too little in common to correlate`
      : `${pair}: ${format(values[row][column])}, where chance gives up to ±${format(chance[row][column])}`;
  };
  return (
    <Heatmap
      label={legend}
      rows={items}
      columns={items}
      scale={{ kind: "diverging", limit: 1 }}
      cellText={(row, column) => (row === column ? " " : format(values[row][column]).replace("0.", "."))}
      isMuted={(row, column) => row === column || Math.abs(values[row][column]) <= chance[row][column]}
      onPick={() => undefined}
      {...{ values, format, describe, legend }}
    />
  );
}
