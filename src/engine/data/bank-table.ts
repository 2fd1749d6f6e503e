export const ROLES = ["bank", "market", "bank-index", "control"] as const;
export type Role = (typeof ROLES)[number];

/** What is known of each series, as text. The first column is always `ticker`. */
export interface BankTable {
  columns: string[];
  rows: string[][];
}

export const EMPTY_BANK_TABLE: BankTable = { columns: ["ticker"], rows: [] };

const NOT_GROUPINGS = new Set(["ticker", "name", "role", "parent", "acquired", "sold"]);

/** The empty string where the table does not say. */
export function bankField(table: BankTable, ticker: string, column: string): string {
  return table.rows.find((row) => row[0] === ticker)?.[table.columns.indexOf(column)] ?? "";
}

export function bankName(table: BankTable, ticker: string): string {
  return bankField(table, ticker, "name") || ticker;
}

export function bankRole(table: BankTable, ticker: string): Role {
  return ROLES.find((role) => role === bankField(table, ticker, "role")) ?? "bank";
}

export function groupingColumns(table: BankTable): string[] {
  return table.columns.filter((column) => !NOT_GROUPINGS.has(column));
}

/** A copy with one cell set; the row and the column are added if they are new. */
export function withBankField(table: BankTable, ticker: string, column: string, value: string): BankTable {
  const columns = table.columns.includes(column) ? table.columns : [...table.columns, column];
  const rows = table.rows.some((row) => row[0] === ticker) ? table.rows : [...table.rows, [ticker]];
  return {
    columns,
    rows: rows.map((row) =>
      columns.map((name, at) => (row[0] === ticker && name === column ? value : (row[at] ?? ""))),
    ),
  };
}

/** Both tables in one; where both fill a cell, the added one wins. */
export function mergeBankTables(base: BankTable, added: BankTable): BankTable {
  const columns = [...new Set([...base.columns, ...added.columns])];
  const tickers = [...new Set([...base.rows, ...added.rows].map((row) => row[0]))];
  const rows = tickers.map((ticker) =>
    columns.map((column) => bankField(added, ticker, column) || bankField(base, ticker, column)),
  );
  return { columns, rows };
}
