import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "quantilogram-index",
  title: "Risk index",
  question: "When did crashes follow one another most?",
  section: "Crashes",
  order: 31,
  load: () => import("./RiskIndexView"),
} satisfies ViewEntry;
