import type { MethodNote } from "../../../shell/view/exhibits";
import { ESTIMATOR_STEPS, SPILLOVER_METHOD } from "../connectedness/method";

export const ROLLING_METHOD: MethodNote = {
  steps: [
    "The spillover table is estimated in each window of consecutive dates, with the banks that are complete and not constant in it. A lag criterion is applied once, to the whole sample. The noise floor comes from random windows of the rotated series, and steps with the number of banks.",
    ...SPILLOVER_METHOD.steps.slice(0, 3),
    ...ESTIMATOR_STEPS,
    "Two periods are compared by the difference of their mean TVC over its standard error. The robust test takes each mean's variance from Newey and West, with autocovariances γ up to L, the window's length.",
    {
      formula: String.raw`\widehat{\operatorname{Var}}(\bar x) = \frac{1}{n}\left(\gamma_0 + 2\sum_{k=1}^{L}\left(1-\frac{k}{L+1}\right)\gamma_k\right)`,
    },
  ],
  departures: [
    "The paper reports Welch's test alone, which ignores that neighbouring windows share nearly all their dates.",
    ...SPILLOVER_METHOD.departures,
  ],
  sources: SPILLOVER_METHOD.sources,
};
