import { defineAnalysis } from "../analysis";
import { connectednessFields } from "./settings";

export default defineAnalysis({
  name: "connectedness",
  summary: "The Diebold–Yilmaz spillover table of a period, with groups and the noise floor",
  fields: connectednessFields,
  load: () => import("./run"),
});
