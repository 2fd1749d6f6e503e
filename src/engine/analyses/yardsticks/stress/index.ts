import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

export default defineAnalysis({
  name: "stress",
  summary: "A daily stress composite of the banks and the market, aggregated as the CISS is",
  fields: sampleFields,
  scope: "shortfall",
  overTime: true,
  ignores: () => ({ minCoverage: "each date uses the banks that have a value on it" }),
  load: () => import("./run"),
});
