import { defineAnalysis } from "../analysis";
import { FRAGILITY_SCOPE, grangerFields } from "./settings";

export default defineAnalysis({
  name: "granger",
  summary: "The Granger and Ledoit–Wolf networks of a period, with their statistics",
  fields: grangerFields,
  scope: FRAGILITY_SCOPE,
  cost: ({ banks }, { randomGraphs }) => ({ seconds: (randomGraphs * banks ** 3) / 3e7, coarser: { randomGraphs: 0 } }),
  load: () => import("./run"),
});
