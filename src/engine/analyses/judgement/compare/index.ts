import { sum } from "../../../numerics/statistics";
import { defineAnalysis, loadWith } from "../../analysis";
import { compareFields } from "./settings";
import { settingsOfSource, sourcesNeeded } from "./source-settings";
import { sourceOf, SOURCES } from "./sources";

export default defineAnalysis({
  name: "compare",
  summary:
    "Every method's ranking of the banks with their consensus, and every system-wide index with their correlations",
  fields: compareFields,
  uses: Object.values(SOURCES),
  cost: (size, settings) => ({
    seconds: sum(
      sourcesNeeded(settings).map((key) => sourceOf(key).cost?.(size, settingsOfSource(key, settings)).seconds ?? 0),
    ),
  }),
  directed: true,
  usesControls: true,
  load: () => loadWith(Object.values(SOURCES), import("./run")),
});
