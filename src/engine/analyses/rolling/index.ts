import { defineAnalysis } from "../analysis";
import { rollingFields } from "./settings";

const OPERATIONS_PER_SECOND = 1.5e10;

export default defineAnalysis({
  name: "rolling",
  summary: "Connectedness in rolling windows, with comparisons of periods",
  fields: rollingFields,
  scope: "connectedness",
  overTime: true,
  cost: ({ banks, dates }, { lags, horizon, window, step }) => {
    const order = typeof lags === "number" ? lags : 1;
    const perWindow = banks * order < window ? banks ** 3 * ((order + 1) ** 3 / 3 + horizon * order) : 0;
    const seconds = (perWindow * (dates - window)) / step / OPERATIONS_PER_SECOND;
    return { seconds, coarser: { step: step * Math.ceil(seconds / 5) } };
  },
  load: () => import("./run"),
});
