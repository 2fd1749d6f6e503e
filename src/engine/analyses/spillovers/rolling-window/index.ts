import { dateField } from "../../../settings/fields";
import { defineAnalysis } from "../../analysis";
import { ignoredBeyond } from "../rolling/ignores";
import { windowFields } from "../rolling/settings";

export default defineAnalysis({
  name: "rolling-window",
  summary: "The whole spillover table of one rolling window",
  fields: {
    ...windowFields,
    date: dateField({ label: "Date", help: "The window ends on the last date up to this one.", absent: "the last" }),
  },
  scope: "connectedness",
  overTime: true,
  directed: true,
  ignores: (settings) => ignoredBeyond(settings, "it gives one window's table alone", ["step"]),
  load: () => import("./run"),
});
