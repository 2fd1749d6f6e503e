import { requireReturns } from "../../../sample/signed-returns";
import { defineAnalysis } from "../../analysis";
import { PAIRS_HAVE_OWN_DATES, tailFields } from "./settings";

export default defineAnalysis({
  name: "tail",
  summary: "Joint crashes of every pair of banks, and parents set against neighbours and markets",
  fields: tailFields,
  ignores: ({ quantile, twins }) => ({
    threshold: quantile !== undefined && "each bank's own quantile (--quantile) takes its place",
    minCoverage: PAIRS_HAVE_OWN_DATES,
    seed: twins === 0 && "only the market twins (--twins) are drawn at random",
  }),
  check: (dataset) => requireReturns(dataset),
  cost: ({ banks, dates }, { quantile, riskAdjusted, frequency, twins }) => {
    const work = riskAdjusted || frequency !== "daily" ? 6 : quantile ? 2.5 : 1;
    const once = banks * banks * (3e-9 * work * dates + 5e-6) + 3e-8 * banks * dates;
    return { seconds: once * (1 + twins), coarser: twins > 0 ? { twins: 0 } : undefined };
  },
  load: () => import("./run"),
});
