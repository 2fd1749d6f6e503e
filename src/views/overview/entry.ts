import type { ViewEntry } from "../../shell/view/entry";

export default {
  id: "overview",
  title: "Overview",
  question: "What should I know first?",
  section: "Start",
  order: 10,
  load: () => import("./OverviewView"),
} satisfies ViewEntry;
