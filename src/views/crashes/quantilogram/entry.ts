import type { ViewEntry } from "../../../shell/view/entry";
import { CRISIS_PERIODS } from "../../../study/presets";

const PAPER = { transform: "two-day-return", quantile: 0.05, lags: 10, replications: 1000, weights: "cap-index" };

export default {
  id: "quantilogram",
  title: "Crash network",
  question: "Does one bank's crash predict another's?",
  section: "Crashes",
  order: 30,
  presets: [
    {
      name: "Baumöhl et al.: tail-risk network",
      summary:
        "Two-day returns, the 5% quantile, 10 lags, 1,000 replications with Bonferroni's correction; size relative to the first full year; three crises.",
      view: "quantilogram",
      // The pandemic's first weeks are too few for a 5% tail, so the paper takes the index's last window.
      periods: [...CRISIS_PERIODS, { name: "COVID-19", from: "2018-10-01", to: "2020-04-17" }],
      settings: {
        quantilogram: { ...PAPER, test: "bootstrap", correction: "bonferroni" },
        "quantilogram-index": { test: "chi-square", correction: "bonferroni" },
      },
      options: { "quantilogram.threshold": "paper" },
    },
  ],
  load: () => import("./CrashNetworkView"),
} satisfies ViewEntry;
