import { sampleFields } from "../../../sample/settings";
import { defineAnalysis } from "../../analysis";

export default defineAnalysis({
  name: "describe",
  summary: "Descriptive statistics of each series, with the Jarque–Bera and Dickey–Fuller tests",
  fields: sampleFields,
  scope: "connectedness",
  load: () => import("./run"),
});
