import { defineAnalysis } from "../../analysis";
import { FRAGILITY_SCOPE } from "../granger/settings";
import { comovementFields } from "./settings";

const PAIRS_PER_SECOND = 2e7;

export default defineAnalysis({
  name: "comovement",
  summary: "Ledoit–Wolf covariance, the first principal component and Granger density in rolling windows",
  fields: comovementFields,
  scope: FRAGILITY_SCOPE,
  overTime: true,
  cost: ({ banks, dates }, { secondWindow, step }) => {
    const seconds = ((secondWindow > 0 ? 2 : 1) * banks ** 2 * dates) / step / PAIRS_PER_SECOND;
    return { seconds, coarser: { step: step * Math.ceil(seconds / 5) } };
  },
  usesControls: true,
  load: () => import("./run"),
});
