import { defineAnalysis } from "../../analysis";
import { rollingCost } from "./cost";
import { ignoredByRolling } from "./ignores";
import { rollingFields } from "./settings";

export default defineAnalysis({
  name: "rolling",
  summary: "Connectedness in rolling windows, with comparisons of periods",
  fields: rollingFields,
  scope: "connectedness",
  ownKeys: ["twins"],
  overTime: true,
  cost: rollingCost,
  directed: true,
  ignores: ignoredByRolling,
  load: () => import("./run"),
});
