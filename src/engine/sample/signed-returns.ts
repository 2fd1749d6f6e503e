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
