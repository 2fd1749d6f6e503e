import { defineAnalysis } from "../../analysis";
import { ROWS_PER_SECOND } from "../shortfall";
import { rollingShortfallFields, TWIN_WINDOWS_PER_LENGTH, unusedSeed } from "../shortfall/settings";

export default defineAnalysis({
  name: "shortfall-rolling",
  summary: "ΔCoVaR, MES, SRISK and the tail-similarity score in rolling windows",
  fields: rollingShortfallFields,
  scope: "shortfall",
  overTime: true,
  cost: ({ banks, dates }, { window, step, placebo, twins }) => {
    const windowsAt = (stride: number): number => Math.max(0, dates - window) / stride;
    const ofTwins = twins * windowsAt(Math.max(step, window / TWIN_WINDOWS_PER_LENGTH));
    const seconds = (banks * window * (windowsAt(step) + placebo + ofTwins)) / ROWS_PER_SECOND;
    return { seconds, coarser: { step: step * Math.ceil(seconds / 5), twins: 0 } };
  },
  ignores: (settings) => ({ ...unusedSeed(settings), minCoverage: "a window uses the banks that are complete in it" }),
  load: () => import("./run"),
});
