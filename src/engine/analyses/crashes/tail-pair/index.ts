import { numberField, seedField, seriesListField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { defineAnalysis } from "../../analysis";
import { lossFields, PAIRS_HAVE_OWN_DATES } from "../tail/settings";

const fields = {
  ...lossFields,
  pair: seriesListField({
    label: "Pair",
    help: "Two banks, or a bank and a market.",
    absent: "the first two banks",
  }),
  simulations: numberField({
    label: "Simulations",
    help: "How many normal and Student-t samples are drawn for the stability plot.",
    default: 100,
    min: 1,
    max: 2000,
    whole: true,
    advanced: true,
  }),
  seed: seedField,
};

export type TailPairSettings = SettingsOf<typeof fields>;

export default defineAnalysis({
  name: "tail-pair",
  summary: "One pair's returns and stability plot beside simulated ones, with a suggested crash threshold",
  fields,
  scope: "tail",
  ignores: () => ({ minCoverage: PAIRS_HAVE_OWN_DATES }),
  load: () => import("./run"),
});
