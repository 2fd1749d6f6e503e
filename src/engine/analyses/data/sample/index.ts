import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

export default defineAnalysis({
  name: "sample",
  summary: "The transformed series on their shared calendar, as the spillover analyses see them",
  fields: sampleFields,
  scope: "connectedness",
  overTime: true,
  load: () => import("./run"),
});
