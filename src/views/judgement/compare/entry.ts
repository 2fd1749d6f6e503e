import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "compare",
  title: "Compare",
  question: "Do the methods agree?",
  section: "Judgement",
  order: 51,
  load: () => import("./CompareView"),
} satisfies ViewEntry;
