import { defineAnalysis } from "../../analysis";
import { tvpCost } from "./cost";
import { isGrouped, tvpFields } from "./settings";

/** These mean the same as in the other spillover analyses. The rest differ in range or in cost. */
const SHARED = ["transform", "horizon", "asymmetry", "seed"];

export default defineAnalysis({
  name: "tvp",
  summary: "Connectedness at every date, from a VAR whose parameters vary in time",
  fields: tvpFields,
  scope: "connectedness",
  ownKeys: Object.keys(tvpFields).filter((key) => !SHARED.includes(key)),
  overTime: true,
  directed: true,
  cost: tvpCost,
  ignores: (settings) => ({
    priorVariance: settings.prior !== "minnesota" && "only --prior minnesota uses it",
    training: settings.prior !== "bayes" && !settings.realTime && "only --prior bayes and --real-time use it",
    groupBy: !isGrouped(settings) && "--level banks keeps one series for each bank",
    seed: settings.placebo + settings.twins === 0 && "nothing is drawn without --placebo or --twins",
  }),
  load: () => import("./run"),
});
