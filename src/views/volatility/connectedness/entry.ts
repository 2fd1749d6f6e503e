import type { ViewEntry } from "../../../shell/view/entry";
import { BETHLENDI_PERIODS } from "../../../study/presets";

export default {
  id: "connectedness",
  title: "Spillovers",
  question: "Who shares volatility with whom?",
  section: "Volatility",
  order: 20,
  presets: [
    {
      name: "Bethlendi and Szabó: East and West",
      summary:
        "Absolute returns, VAR(1), the unscaled decomposition; pre-COVID, COVID and war; windows of 100, 150 and 200 days.",
      view: "connectedness",
      periods: BETHLENDI_PERIODS,
      settings: { connectedness: { lags: 1, decomposition: "unscaled", window: 100 } },
      shared: { calendar: "common" },
      options: { "rolling.windows": "150, 200" },
    },
  ],
  load: () => import("./SpilloversView"),
} satisfies ViewEntry;
