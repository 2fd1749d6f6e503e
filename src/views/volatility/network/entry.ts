import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "network",
  title: "Network",
  question: "Which links are largest?",
  section: "Volatility",
  order: 22,
  load: () => import("./NetworkView"),
} satisfies ViewEntry;
