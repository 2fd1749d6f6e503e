import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

const { asOf, series, market, bankIndex, controls, frequency } = sampleFields;

export default defineAnalysis({
  name: "check",
  summary:
    "Jumps, stale prices, gaps and other signs of faulty data among the series in use, told apart from real crashes",
  fields: { asOf, series, market, bankIndex, controls, frequency },
  usesControls: true,
  ignores: () => ({ frequency: "it checks the rows as the file has them" }),
  load: () => import("./run"),
});
