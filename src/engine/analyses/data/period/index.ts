import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

const { asOf, series, market, bankIndex, controls, calendar, frequency, from, to, sampleRule, minCoverage } =
  sampleFields;

export default defineAnalysis({
  name: "period",
  summary: "Which banks and dates a period keeps, and which the other sample rules would",
  fields: { asOf, series, market, bankIndex, controls, calendar, frequency, from, to, sampleRule, minCoverage },
  load: () => import("./run"),
});
