import type { Dataset } from "../data/dataset";
import type { Panel } from "../data/panel";
import { InputError } from "../errors";
import { resolveTransform } from "./sample";
import type { Transform } from "./settings";
import { applyTransform } from "./transforms";

const SIGNED: Transform[] = ["return", "two-day-return", "none"];

/** The transform of an analysis of losses, which must be able to tell a fall from a rise. */
export function signedTransform(dataset: Dataset, chosen: Transform | undefined): Transform {
  const transform = resolveTransform(dataset, chosen, "return");
  if (SIGNED.includes(transform)) return transform;
  throw new InputError(
    `This analysis measures losses, which the ${transform} transform does not keep. Choose return or two-day-return (--transform).`,
  );
}

/** Applies such a transform to what are log returns already. */
export function transformReturns(returns: Panel, transform: Transform): Panel {
  return applyTransform(returns, { panel: returns, values: "log-returns" }, transform);
}

/** Opens the warning of a method that reads low values as losses and was given something else. */
export const NOT_RETURNS =
  "These series are not returns, as most never change sign, so their low values are not losses.";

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
