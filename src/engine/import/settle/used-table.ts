import type { SourceTable } from "../files/tables";
import type { ReadingOptions, TableRole } from "../options";
import type { TableReading } from "../read-table";

/** A table that has been read and given its role. */
export interface UsedTable {
  table: SourceTable;
  reading: TableReading;
  options: ReadingOptions;
  role: TableRole;
}
