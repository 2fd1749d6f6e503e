import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "shortfall",
  title: "Yardsticks",
  question: "Who falls short in a crash?",
  section: "Judgement",
  order: 50,
  load: () => import("./ShortfallView"),
} satisfies ViewEntry;
