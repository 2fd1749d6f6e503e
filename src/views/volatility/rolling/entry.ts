import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "rolling",
  title: "Over time",
  question: "When did connectedness rise?",
  section: "Volatility",
  order: 21,
  load: () => import("./OverTimeView"),
} satisfies ViewEntry;
