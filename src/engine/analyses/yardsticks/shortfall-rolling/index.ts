import { defineAnalysis } from "../../analysis";
import { ROWS_PER_SECOND } from "../shortfall";
import { rollingShortfallFields } from "../shortfall/settings";

export default defineAnalysis({
  name: "shortfall-rolling",
  summary: "ΔCoVaR, MES, SRISK and the tail-similarity score in rolling windows",
  fields: rollingShortfallFields,
  scope: "shortfall",
  overTime: true,
  cost: ({ banks, dates }, { window, step, placebo }) => {
    const seconds = (banks * window * (Math.max(0, dates - window) / step + placebo)) / ROWS_PER_SECOND;
    return { seconds, coarser: { step: step * Math.ceil(seconds / 5) } };
  },
  load: () => import("./run"),
});
