import { defineAnalysis, loadWith } from "../../analysis";
import { rolling, rollingCost } from "../../spillovers";
import { FRAGILITY_SCOPE } from "../granger/settings";
import { regimesFields, rollingSettingsOf } from "./settings";

export default defineAnalysis({
  name: "regimes",
  summary: "A two-regime model of how connectedness bears on volatility: robust yet fragile?",
  fields: regimesFields,
  scope: FRAGILITY_SCOPE,
  ownKeys: ["placebo"],
  overTime: true,
  cost: (size, settings) => {
    const { measure, starts, placebo } = settings;
    const measuring =
      measure === "tvc" ? rollingCost(size, rollingSettingsOf(settings)).seconds : (size.dates * size.banks ** 2) / 3e7;
    return { seconds: measuring + size.dates * (starts / 1e5 + placebo / 4e5) };
  },
  usesControls: true,
  load: () => loadWith([rolling], import("./run")),
});
