import { defineAnalysis } from "../../analysis";
import { ignoredBeyond } from "../rolling/ignores";
import { windowFields } from "../rolling/settings";

export default defineAnalysis({
  name: "rolling-dates",
  summary: "The last dates of the rolling windows that have enough banks and rows, without fitting them",
  fields: windowFields,
  scope: "connectedness",
  overTime: true,
  ignores: (settings) =>
    ignoredBeyond(settings, "it fits no window", ["horizon", "groupBy", "bands", "mix", "quantile"]),
  load: () => import("./run"),
});
