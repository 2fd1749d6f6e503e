import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "scenario",
  title: "What if",
  question: "What comes with a fall?",
  section: "Start",
  order: 12,
  load: () => import("./ScenarioView"),
} satisfies ViewEntry;
