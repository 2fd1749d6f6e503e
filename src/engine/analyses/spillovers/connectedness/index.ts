import { defineAnalysis } from "../../analysis";
import { connectednessCost } from "./cost";
import { ignoredByConnectedness } from "./ignores";
import { connectednessFields } from "./settings";

export default defineAnalysis({
  name: "connectedness",
  summary:
    "The Diebold–Yilmaz spillover table of a period, with groups, bands, intervals, impulse responses and the market twin",
  fields: connectednessFields,
  cost: connectednessCost,
  ignores: ignoredByConnectedness,
  directed: true,
  load: () => import("./run"),
});
