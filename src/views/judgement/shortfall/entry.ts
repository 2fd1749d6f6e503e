import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "shortfall",
  title: "Yardsticks",
  question: "Who loses most when markets fall?",
  section: "Judgement",
  order: 50,
  load: () => import("./ShortfallView"),
} satisfies ViewEntry;
