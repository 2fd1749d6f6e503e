import * as z from "zod/mini";
import { field } from "../../../settings/fields";
import { requireReturns } from "../../../sample/signed-returns";
import type { SettingsOf } from "../../../settings/parse";
import { defineAnalysis } from "../../analysis";
import { costOfFits, ignoredByStates, sdsvarFields } from "../sdsvar/settings";

export const CURVE_QUANTILES = Array.from({ length: 19 }, (_, step) => (step + 1) / 20);

const fields = {
  ...sdsvarFields,
  receiver: field(
    z.string(),
    (text) => text,
    { label: "Receiver", help: "The group whose equation is estimated.", absent: "the first" },
    { control: { kind: "text" }, expects: "a group's name" },
  ),
};

export type CurveSettings = SettingsOf<typeof fields>;

export default defineAnalysis({
  name: "sdsvar-curve",
  summary: "The spillovers to one group's value at risk at every quantile from 0.05 to 0.95",
  fields,
  scope: "sdsvar",
  usesControls: true,
  ignores: (settings) => ({
    ...ignoredByStates(settings),
    quantiles: "the curve has its own",
    grangerLags: "it makes no Granger test",
  }),
  check: (dataset) => requireReturns(dataset),
  cost: (size, settings) => costOfFits(size, settings, () => CURVE_QUANTILES.length),
  directed: true,
  load: () => import("./run"),
});
