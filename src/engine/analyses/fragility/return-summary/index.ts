import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

export default defineAnalysis({
  name: "return-summary",
  summary: "Mean, spread, drawdown, percentiles and mean correlation of the banks' simple returns",
  fields: sampleFields,
  ignores: () => ({ minCoverage: "each bank is described on all its own returns" }),
  load: () => import("./run"),
});
