import * as z from "zod/mini";
import { sampleFields } from "../../../sample/settings";
import { field, numberField, numberListField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { APPROACHES, DECOMPOSITIONS, modelFields } from "../connectedness/settings";

const { lags, maxLags, horizon, approach, decomposition, estimator, penalty, mix, quantile, asymmetry, seed } =
  modelFields;
const grid = { min: 1, whole: true, most: 8 };

function choicesField<Key extends string>(
  options: Record<Key, string>,
  wording: { label: string; help: string; default: NoInfer<Key>[] },
): z.ZodMiniType<Key[]> {
  const keys = Object.keys(options) as Key[];
  return field(z.array(z.literal(keys)), (text) => text.split(",").flatMap((item) => item.trim() || []), wording, {
    control: { kind: "text" },
    expects: `some of ${keys.join(", ")}, separated by commas`,
  });
}

export const sensitivityFields = {
  ...sampleFields,
  ...{ lags, maxLags, horizon, approach, decomposition, estimator, penalty, mix, quantile, asymmetry },
  lagGrid: numberListField({
    label: "Lags tried",
    help: "Lag orders to try besides the study's own.",
    default: [1, 2, 3],
    ...grid,
    max: 30,
  }),
  horizonGrid: numberListField({
    label: "Horizons tried",
    help: "Horizons to try besides the study's own.",
    default: [5, 10, 20],
    ...grid,
    max: 1000,
  }),
  windowGrid: numberListField({
    label: "Windows tried",
    help: "Lengths of rolling windows to try besides the whole period. Each gives its mean over the period.",
    default: [100, 150, 200],
    ...grid,
    min: 5,
    max: 100_000,
  }),
  decompositionGrid: choicesField(DECOMPOSITIONS, {
    label: "Decompositions tried",
    help: "Decompositions to try besides the study's own. Cholesky's ranks mostly follow the order of the file.",
    default: ["generalized", "unscaled"],
  }),
  approachGrid: choicesField(APPROACHES, {
    label: "Approaches tried",
    help: "Approaches to try besides the study's own. Their totals measure different things, but their ranks can be compared.",
    default: [],
  }),
  windowsSampled: numberField({
    label: "Windows of each length",
    help: "How many evenly spaced windows stand for each length.",
    default: 40,
    min: 1,
    max: 10_000,
    whole: true,
    advanced: true,
  }),
  twinDraws: numberField({
    label: "Market twins a run",
    help: "How many twins give what the market alone would in each run. Every window gets at least one.",
    default: 0,
    pageDefault: 4,
    min: 0,
    max: 100,
    whole: true,
    advanced: true,
  }),
  floorDraws: numberField({
    label: "Noise-floor draws a run",
    help: "How many rotated samples give each run's noise floor.",
    default: 10,
    min: 0,
    max: 10_000,
    whole: true,
    advanced: true,
  }),
  seed,
};

export type SensitivitySettings = SettingsOf<typeof sensitivityFields>;
