import { defineAnalysis } from "../../analysis";
import { unusedSeed, yardstickFields } from "../shortfall/settings";

/** Of one bank's returns, across two cores. A twin is fitted from one start, and the sample from several. */
const [ROWS_PER_SECOND, TWIN_ROWS_PER_SECOND] = [4e5, 1.2e6];

export default defineAnalysis({
  name: "shortfall-dynamic",
  summary: "Daily MES, CoVaR and SRISK from GJR-GARCH volatilities and DCC correlations",
  fields: yardstickFields,
  scope: "shortfall",
  overTime: true,
  cost: ({ banks, dates }, { twins }) => ({
    seconds: banks * dates * (1 / ROWS_PER_SECOND + twins / TWIN_ROWS_PER_SECOND),
    coarser: { twins: 0 },
  }),
  ignores: unusedSeed,
  load: () => import("./run"),
});
