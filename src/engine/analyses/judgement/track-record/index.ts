import { defineAnalysis, loadWith } from "../../analysis";
import { SOURCES } from "../compare/sources";
import { recordFields } from "./settings";

const DAYS_IN_QUARTER = 63;

export default defineAnalysis({
  name: "track-record",
  summary: "How well each method's ranking at past quarter-ends matched the next year's losses, beside plain measures",
  fields: recordFields,
  scope: "compare",
  uses: Object.values(SOURCES),
  usesControls: true,
  overTime: true,
  cost: ({ banks, dates }, { methods, years = 2 }) => ({
    seconds: (dates / DAYS_IN_QUARTER) * years * (0.005 + banks ** 2 * (methods.includes("sdsvar") ? 2e-3 : 4e-5)),
  }),
  load: () => loadWith(Object.values(SOURCES), import("./run")),
});
