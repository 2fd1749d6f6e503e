import type { Dataset } from "../../../data/dataset";
import { onDates, selectSeries, type Panel } from "../../../data/panel";
import { claimsOf, type Claim } from "../../../inference/claims";
import { whyNotReturns } from "../../../sample/signed-returns";
import { PairRegressions } from "./pair-regressions";
import { buildReturnSample, type ReturnSample } from "./sample";
import type { LinkSettings } from "./settings";
import { pValueOf } from "./significance";

/**
 * For each pair, the robust test on plain returns with Holm's adjustment, on the banks and dates of `analysed`.
 * Overlapping or absolute returns would pass it with no lead at all; series that are not returns get no claim.
 */
export function leadClaims(
  dataset: Dataset,
  settings: LinkSettings,
  sample: ReturnSample,
  analysed: Panel,
): Claim<"leads">[] {
  const { names, dates } = analysed;
  if (whyNotReturns(dataset, sample.roles.banks)) return [];
  const isPlain = sample.transform === "return" || sample.transform === "none";
  const { excess, controls } = isPlain ? sample : buildReturnSample(dataset, { ...settings, transform: "return" });
  const fit = new PairRegressions(onDates(selectSeries(excess, names), dates), onDates(controls, dates), "robust");
  fit.fit(0, dates.length);
  const tests = Array.from(fit.squaredT, (squaredT, pair) => ({
    about: { source: names[pair % names.length], receiver: names[Math.floor(pair / names.length)] },
    p: pValueOf(squaredT, fit, "robust"),
  }));
  return claimsOf("leads", tests);
}
