import { dateField } from "../../../settings/fields";
import { defineAnalysis } from "../../analysis";
import { rollingFields } from "../rolling/settings";

export default defineAnalysis({
  name: "rolling-window",
  summary: "The whole spillover table of one rolling window",
  fields: {
    ...rollingFields,
    date: dateField({ label: "Date", help: "The window ends on the last date up to this one.", absent: "the last" }),
  },
  scope: "connectedness",
  overTime: true,
  directed: true,
  load: () => import("./run"),
});
