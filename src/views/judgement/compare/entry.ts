import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "compare",
  title: "Compare",
  question: "Who is vulnerable, and who matters?",
  section: "Judgement",
  order: 51,
  load: () => import("./CompareView"),
} satisfies ViewEntry;
