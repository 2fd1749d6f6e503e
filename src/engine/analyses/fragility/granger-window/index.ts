import { dateField } from "../../../settings/fields";
import { defineAnalysis } from "../../analysis";
import { COMPLETE_WINDOWS, FRAGILITY_SCOPE, grangerFields, unusedSeed, windowField } from "../granger/settings";

export default defineAnalysis({
  name: "granger-window",
  summary: "The Granger and Ledoit–Wolf networks of one rolling window",
  fields: {
    ...grangerFields,
    window: windowField,
    date: dateField({ label: "Date", help: "The window ends on the last date up to this one.", absent: "the last" }),
  },
  scope: FRAGILITY_SCOPE,
  overTime: true,
  directed: true,
  usesControls: true,
  ignores: ({ randomGraphs, twins }) => ({ seed: unusedSeed(randomGraphs, twins), minCoverage: COMPLETE_WINDOWS }),
  load: () => import("./run"),
});
