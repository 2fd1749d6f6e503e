import { defineAnalysis } from "../../analysis";
import { shortfallFields, unusedSeed } from "./settings";

/** Of one bank's returns, across two cores. */
export const ROWS_PER_SECOND = 4e6;

export default defineAnalysis({
  name: "shortfall",
  summary: "ΔCoVaR, MES, SRISK and the tail-similarity score of a period, by bank and in total",
  fields: shortfallFields,
  cost: ({ banks, dates }, { placebo, twins }) => {
    const seconds = (banks * dates * (2 + placebo + twins)) / ROWS_PER_SECOND;
    return { seconds, coarser: { placebo: Math.floor((5 * placebo) / Math.max(5, seconds)) } };
  },
  ignores: unusedSeed,
  load: () => import("./run"),
});
