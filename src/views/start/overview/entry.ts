import type { ViewEntry } from "../../../shell/view/entry";
import TodayView from "./TodayView";

export default {
  id: "overview",
  title: "Today",
  question: "Who is under strain?",
  section: "Start",
  order: 10,
  // Part of the first script, which spares a first visit some thirty requests.
  load: async () => ({ default: TodayView }),
} satisfies ViewEntry;
