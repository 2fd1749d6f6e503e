import { defineAnalysis } from "../../analysis";
import { connectednessCost } from "./cost";
import { connectednessFields } from "./settings";

export default defineAnalysis({
  name: "connectedness",
  summary:
    "The Diebold–Yilmaz spillover table of a period, with groups, frequency bands, intervals and the noise floor",
  fields: connectednessFields,
  cost: connectednessCost,
  directed: true,
  load: () => import("./run"),
});
