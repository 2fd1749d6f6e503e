import { defineAnalysis } from "../../analysis";
import { FRAGILITY_SCOPE, grangerFields, unusedSeed } from "./settings";

export default defineAnalysis({
  name: "granger",
  summary: "The Granger and Ledoit–Wolf networks of a period, with their statistics",
  fields: grangerFields,
  scope: FRAGILITY_SCOPE,
  cost: ({ banks, dates }, { randomGraphs, twins }) => ({
    seconds: banks ** 2 * ((randomGraphs * banks) / 3e7 + ((randomGraphs + twins) * dates) / 4e8),
    coarser: { randomGraphs: 0, twins: 0 },
  }),
  directed: true,
  usesControls: true,
  ignores: ({ randomGraphs, twins }) => ({ seed: unusedSeed(randomGraphs, twins) }),
  load: () => import("./run"),
});
