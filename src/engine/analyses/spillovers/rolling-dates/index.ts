import { defineAnalysis } from "../../analysis";
import { rollingFields } from "../rolling/settings";

export default defineAnalysis({
  name: "rolling-dates",
  summary: "The last dates of the rolling windows that have enough banks and rows, without fitting them",
  fields: rollingFields,
  scope: "connectedness",
  overTime: true,
  load: () => import("./run"),
});
