import { defineAnalysis } from "../../analysis";
import { detailFields } from "./settings";

const STEPS_PER_SECOND = 6e8;

export default defineAnalysis({
  name: "quantilogram-pair",
  summary: "One pair's cross-quantilogram in both directions, by lag and by quantile",
  fields: detailFields,
  scope: "quantilogram",
  cost: ({ dates }, { replications, lags, quantile }) => ({
    seconds: (replications * dates * (40 + 6 * lags * quantile)) / STEPS_PER_SECOND,
  }),
  directed: true,
  load: () => import("./run"),
});
