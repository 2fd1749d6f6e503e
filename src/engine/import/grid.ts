/** Text, trimmed, or a workbook's number. An empty cell is the empty string. */
export type Cell = string | number;

export interface Grid {
  rows: Cell[][];
  /** Rows of a text file may be of any length, and a wrong length is a sign of damage. */
  isText: boolean;
  /** Days to add to a date that is a bare serial number. */
  serialOffset?: number;
  /** Where a row is in the file, for messages: "line 12". */
  place(row: number): string;
}

export function cellAt(grid: Grid, row: number, column: number): Cell {
  return grid.rows[row]?.[column] ?? "";
}

/** The row's length without the empty cells at its end. */
export function filledLength(row: Cell[]): number {
  return row.findLastIndex((cell) => cell !== "") + 1;
}

export function widthOf(rows: Cell[][]): number {
  return rows.reduce((widest, row) => Math.max(widest, filledLength(row)), 0);
}

/** At most `count` of the items, evenly spread. */
export function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * (items.length - 1)) / (count - 1))]);
}

/** A cell in quotes, short enough for a message. */
export function quoted(cell: Cell): string {
  const text = String(cell).replace(/\s+/g, " ");
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}
