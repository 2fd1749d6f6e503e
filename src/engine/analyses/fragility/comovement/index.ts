import { defineAnalysis } from "../../analysis";
import { COMPLETE_WINDOWS, FRAGILITY_SCOPE, unusedSeed } from "../granger/settings";
import { comovementFields, TWIN_WINDOWS_PER_LENGTH } from "./settings";

const PAIRS_PER_SECOND = 2e7;
/** Of one pair in one window. */
const ROBUST_ROWS_PER_SECOND = 2e9;

export default defineAnalysis({
  name: "comovement",
  summary: "Ledoit–Wolf covariance, the first principal component and Granger density in rolling windows",
  fields: comovementFields,
  scope: FRAGILITY_SCOPE,
  overTime: true,
  cost: ({ banks, dates }, { window, secondWindow, step, test, twins }) => {
    const secondsAt = (length: number): number => {
      const windows = dates / step + (twins * dates) / Math.max(step, length / TWIN_WINDOWS_PER_LENGTH);
      const robust = test === "robust" ? length / ROBUST_ROWS_PER_SECOND : 0;
      return length === 0 ? 0 : banks ** 2 * windows * (1 / PAIRS_PER_SECOND + robust);
    };
    const seconds = secondsAt(window) + secondsAt(secondWindow);
    return { seconds, coarser: { step: step * Math.ceil(seconds / 10), twins: 0 } };
  },
  ignores: ({ placebo, twins }) => ({ seed: unusedSeed(placebo, twins), minCoverage: COMPLETE_WINDOWS }),
  usesControls: true,
  load: () => import("./run"),
});
