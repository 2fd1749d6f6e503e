import type { Dataset } from "../../../data/dataset";
import { InputError } from "../../../errors";
import { resolveRoles } from "../../../sample/roles";
import { resolveTransform } from "../../../sample/sample";
import { requireReturns, whyNotReturns } from "../../../sample/signed-returns";
import type { PairSettings } from "./settings";

/** The low values of a volatility are its calmest days, not crashes. Its upper tail can be studied, as it is. */
export function requireTails(dataset: Dataset, settings: PairSettings): void {
  const roles = resolveRoles(dataset, settings);
  const transform = resolveTransform(dataset, settings.transform, "return");
  const standardises = transform === "standardised-return";
  const asTheyAre = "take the series as they are (--transform none)";
  if (settings.quantile <= 0.5) {
    const remedy = `For volatilities, choose an upper quantile such as 0.95 (--quantile)${standardises ? ` and ${asTheyAre}` : ""}.`;
    requireReturns(dataset, { roles, transform }, remedy);
  } else if (standardises && whyNotReturns(dataset, roles.banks)) {
    throw new InputError(
      `These series are not returns, so they have no volatility to divide by. Instead, ${asTheyAre}.`,
    );
  }
}
