import { defineAnalysis } from "../../analysis";
import { rollingCost } from "./cost";
import { rollingFields } from "./settings";

export default defineAnalysis({
  name: "rolling",
  summary: "Connectedness in rolling windows, with comparisons of periods",
  fields: rollingFields,
  scope: "connectedness",
  overTime: true,
  cost: rollingCost,
  directed: true,
  load: () => import("./run"),
});
