import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "granger",
  title: "Granger network",
  question: "Does any bank move first?",
  section: "Fragility",
  order: 41,
  load: () => import("./GrangerView"),
} satisfies ViewEntry;
