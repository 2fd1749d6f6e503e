import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "sensitivity",
  title: "Sensitivity",
  question: "Would other settings agree?",
  section: "Volatility",
  order: 23,
  load: () => import("./SensitivityView"),
} satisfies ViewEntry;
