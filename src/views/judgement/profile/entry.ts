import type { ViewEntry } from "../../../shell/view/entry";

export default {
  id: "profile",
  title: "Bank profile",
  question: "How does one bank stand?",
  section: "Judgement",
  order: 52,
  load: () => import("./ProfileView"),
} satisfies ViewEntry;
