import { defineAnalysis } from "../../analysis";
import { costOfFits, sdsvarFields } from "./settings";

export default defineAnalysis({
  name: "sdsvar",
  summary: "Spillovers between groups' values at risk in volatile, normal and tranquil markets",
  fields: sdsvarFields,
  cost: (size, settings) => costOfFits(size, settings, (count) => count * settings.quantiles.length),
  directed: true,
  load: () => import("./run"),
});
