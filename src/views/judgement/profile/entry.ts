import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "profile",
  title: "Bank profile",
  question: "What part does one bank play?",
  section: "Judgement",
  order: 52,
  load: () => import("./ProfileView"),
} satisfies ViewEntry;
