import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

export default defineAnalysis({
  name: "return-summary",
  summary: "Mean, spread, drawdown, percentiles and mean correlation of the banks' simple returns",
  fields: sampleFields,
  load: () => import("./run"),
});
