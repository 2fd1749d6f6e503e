import type { Dataset } from "../../data/dataset";
import { InputError } from "../../errors";

/** Ready-made series are taken as log returns, which variances and their logarithms cannot be. */
export function requireReturns({ panel, values }: Dataset): void {
  if (values !== "series") return;
  const changesSign = (column: Float64Array): boolean =>
    column.some((value) => value < 0) && column.some((value) => value > 0);
  if (panel.columns.some(changesSign)) return;
  throw new InputError(
    "This analysis measures losses, but these series never change sign, so they are not returns. " +
      "Load prices or returns, or say that these are prices (--values).",
  );
}
