import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "sdsvar",
  title: "Market states",
  question: "How do risks move together in bad times?",
  section: "Crashes",
  order: 32,
  presets: [
    {
      name: "Andrieș and Gălășan: state-dependent value at risk",
      summary:
        "A 1% GARCH value at risk with a 500-day mean for each group; states at the 12.5%, 50% and 75% quantiles; two stages, three own lags; six Granger lags.",
      view: "sdsvar",
      settings: { sdsvar: { ownLags: 3, splitQuantiles: [0.5, 0.75] } },
    },
  ],
  load: () => import("./MarketStatesView"),
} satisfies ViewEntry;
