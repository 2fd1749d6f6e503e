import type { ViewEntry } from "../../../shell/view/entry";
import OverviewView from "./OverviewView";

export default {
  id: "overview",
  title: "Overview",
  question: "What should I know first?",
  section: "Start",
  order: 10,
  // Part of the first script, which spares a first visit some thirty requests.
  load: async () => ({ default: OverviewView }),
} satisfies ViewEntry;
