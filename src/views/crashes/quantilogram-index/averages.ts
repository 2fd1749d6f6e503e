import { mean } from "../../../engine/numerics/statistics";

/** Each column's mean over those of the rows in which it has a value. */
export function columnMeans(rows: number[][]): number[] {
  return (rows[0] ?? []).map((_, column) => mean(rows.map((row) => row[column]).filter(Number.isFinite)));
}
