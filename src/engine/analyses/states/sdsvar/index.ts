import { claimsField } from "../../../inference/claims";
import { requireReturns } from "../../../sample/signed-returns";
import { defineAnalysis } from "../../analysis";
import { costOfFits, ignoredByStates, sdsvarFields } from "./settings";

export default defineAnalysis({
  name: "sdsvar",
  summary: "Spillovers between groups' values at risk in volatile, normal and tranquil markets",
  fields: { ...sdsvarFields, claims: claimsField },
  usesControls: true,
  ignores: (settings) => ignoredByStates(settings),
  check: (dataset) => requireReturns(dataset),
  cost: (size, settings) => costOfFits(size, settings, (count) => count * settings.quantiles.length),
  directed: true,
  load: () => import("./run"),
});
