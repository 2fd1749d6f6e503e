import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "regimes",
  title: "Regimes",
  question: "What follows close co-movement?",
  section: "Fragility",
  order: 42,
  load: () => import("./RegimesView"),
} satisfies ViewEntry;
