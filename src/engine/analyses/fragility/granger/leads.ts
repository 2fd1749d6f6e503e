import type { Dataset } from "../../../data/dataset";
import { onDates, selectSeries, type Panel } from "../../../data/panel";
import { claimsOf, type Claim } from "../../../inference/claims";
import { whyNotReturns } from "../../../sample/signed-returns";
import { standardisedReturns } from "../../../sample/transforms";
import { PairRegressions } from "./pair-regressions";
import { buildReturnSample, type ReturnSample } from "./sample";
import type { LinkSettings } from "./settings";
import { pValueOf } from "./significance";

/**
 * For each pair, the robust test with Holm's adjustment, on the banks and dates of `analysed`. It must pass on plain and
 * on standardised returns, since on plain ones alone a few wild days give up to 8% false alarms.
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
  const plain = onDates(selectSeries(excess, names), dates);
  const [first, second] = [plain, { ...plain, columns: plain.columns.map(standardisedReturns) }].map((returns) => {
    const fit = new PairRegressions(returns, onDates(controls, dates), "robust");
    fit.fit(0, dates.length);
    return Array.from(fit.squaredT, (squaredT) => pValueOf(squaredT, fit, "robust"));
  });
  const tests = first.map((p, pair) => ({
    about: { source: names[pair % names.length], receiver: names[Math.floor(pair / names.length)] },
    p: Math.max(p, second[pair]),
  }));
  return claimsOf("leads", tests);
}
