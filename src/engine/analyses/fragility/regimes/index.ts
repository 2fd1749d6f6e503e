import { defineAnalysis, loadWith } from "../../analysis";
import { rolling, rollingCost } from "../../spillovers";
import { COMPLETE_WINDOWS, FRAGILITY_SCOPE } from "../granger/settings";
import { regimesFields, rollingSettingsOf } from "./settings";

export default defineAnalysis({
  name: "regimes",
  summary: "A two-regime model of the volatility that follows high connectedness, in calm and in stress",
  fields: regimesFields,
  scope: FRAGILITY_SCOPE,
  ownKeys: ["placebo", "twins"],
  overTime: true,
  cost: (size, settings) => {
    const { measure, window, test, starts, placebo, twins } = settings;
    const perPair = 1 / 3e7 + (measure === "granger" && test === "robust" ? window / 2e9 : 0);
    const measuring =
      measure === "tvc"
        ? rollingCost(size, rollingSettingsOf(settings)).seconds
        : size.dates * size.banks ** 2 * perPair;
    const seconds = (1 + twins) * measuring + size.dates * (starts / 1e5 + (placebo + twins) / 4e5);
    return { seconds, coarser: twins > 0 ? { twins: 0 } : undefined };
  },
  ignores: ({ measure, lags, regressorUse }) => {
    const notGranger = measure !== "granger" && "only the measure granger has links to test (--measure)";
    const notTvc = measure !== "tvc" && "only the measure tvc has a VAR (--measure)";
    const noRegressors = regressorUse === "none" && "the further regressors are left out (--regressor-use)";
    return {
      ...{ test: notGranger, level: notGranger, correction: notGranger },
      controls: notGranger && `${notGranger}, so those columns are only kept out of the banks`,
      ...{ lags: notTvc, horizon: notTvc, decomposition: notTvc, minCoverage: notTvc && COMPLETE_WINDOWS },
      maxLags: notTvc || (typeof lags === "number" && "the number of lags is given (--lags)"),
      excessOver: !notTvc && "the measure tvc takes off no benchmark, so that column is only kept out of the banks",
      ...{ regressorColumns: noRegressors, regressorDelay: noRegressors },
    };
  },
  usesControls: true,
  load: () => loadWith([rolling], import("./run")),
});
