import type { ValueKind } from "../../data/dataset";
import { nameApart } from "./names";
import { settleUnit } from "./percent";
import { queryColumns } from "./queries";
import type { UsedTable } from "./used-table";

/** What can be decided only once every table has its role. It amends the tables' readings. */
export function settle(tables: UsedTable[], values: ValueKind | undefined, notes: string[]): void {
  const read = tables.filter(({ reading }) => reading.data);
  for (const used of read.filter(({ role }) => role === "prices")) {
    settleUnit(used, values);
    queryColumns(used, values);
  }
  const current = read.filter(({ options }) => options.edition !== 1);
  for (const role of ["prices", "caps", "liabilities"])
    nameApart(
      current.filter((used) => used.role === role),
      notes,
    );
}
