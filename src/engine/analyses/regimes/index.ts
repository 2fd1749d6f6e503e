import { defineAnalysis } from "../analysis";
import { FRAGILITY_SCOPE } from "../granger/settings";
import { regimesFields } from "./settings";

export default defineAnalysis({
  name: "regimes",
  summary: "A two-regime model of how connectedness bears on volatility: robust yet fragile?",
  fields: regimesFields,
  scope: FRAGILITY_SCOPE,
  ownKeys: ["placebo"],
  overTime: true,
  cost: ({ banks, dates }, { measure, starts, placebo, window }) => {
    const perWindow = measure === "tvc" && banks < window ? banks ** 3 / 1e9 : banks ** 2 / 3e7;
    return { seconds: dates * (perWindow + starts / 1e5 + placebo / 4e5) };
  },
  load: () => import("./run"),
});
