import { defineAnalysis } from "../../analysis";
import { scenarioFields } from "./settings";

export default defineAnalysis({
  name: "scenario",
  summary:
    "What usually comes with a fall of some banks or the market: the others' moves, with ranges and their record",
  fields: scenarioFields,
  load: () => import("./run"),
});
