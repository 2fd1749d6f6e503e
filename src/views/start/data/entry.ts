import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "data",
  title: "Data",
  question: "What is in the sample?",
  section: "Start",
  order: 15,
  load: () => import("./DataView"),
} satisfies ViewEntry;
