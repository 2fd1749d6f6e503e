import { defineAnalysis } from "../../analysis";
import { FRAGILITY_SCOPE, grangerFields } from "./settings";

export default defineAnalysis({
  name: "granger",
  summary: "The Granger and Ledoit–Wolf networks of a period, with their statistics",
  fields: grangerFields,
  scope: FRAGILITY_SCOPE,
  cost: ({ banks, dates }, { randomGraphs }) => ({
    seconds: randomGraphs * banks ** 2 * (banks / 3e7 + dates / 5e8),
    coarser: { randomGraphs: 0 },
  }),
  directed: true,
  usesControls: true,
  load: () => import("./run"),
});
