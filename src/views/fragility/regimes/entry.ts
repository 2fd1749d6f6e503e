import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "regimes",
  title: "Regimes",
  question: "Robust yet fragile?",
  section: "Fragility",
  order: 42,
  load: () => import("./RegimesView"),
} satisfies ViewEntry;
