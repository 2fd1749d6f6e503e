import * as z from "zod/mini";
import { sampleFields } from "../../../sample/settings";
import { field, numberField, numberListField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { DECOMPOSITIONS, modelFields } from "../connectedness/settings";

const { lags, maxLags, horizon, decomposition, estimator, penalty, mix, quantile, seed } = modelFields;
const KINDS = Object.keys(DECOMPOSITIONS) as (keyof typeof DECOMPOSITIONS)[];
const ORDER_FREE = KINDS.filter((kind) => kind !== "cholesky");
const grid = { min: 1, whole: true, most: 8 };

export const sensitivityFields = {
  ...sampleFields,
  ...{ lags, maxLags, horizon, decomposition, estimator, penalty, mix, quantile },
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
  decompositionGrid: field(
    z.array(z.literal(KINDS)),
    (text) => text.split(",").flatMap((item) => item.trim() || []),
    {
      label: "Decompositions tried",
      help: "Decompositions to try besides the study's own. Cholesky's ranks mostly follow the order of the file.",
      default: ORDER_FREE,
    },
    { control: { kind: "text" }, expects: `some of ${KINDS.join(", ")}, separated by commas` },
  ),
  windowsSampled: numberField({
    label: "Windows of each length",
    help: "How many evenly spaced windows stand for each length.",
    default: 40,
    min: 1,
    max: 10_000,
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
