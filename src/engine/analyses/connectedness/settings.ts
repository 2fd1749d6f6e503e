import * as z from "zod";
import { groupByField, sampleFields } from "../../sample/settings";
import { choiceField, field, numberField, seedField } from "../../settings/fields";
import type { SettingsOf } from "../../settings/parse";

export const LAG_CRITERIA = ["aic", "bic", "hq"] as const;
export type LagCriterion = (typeof LAG_CRITERIA)[number];

const MOST_LAGS = 30;
const LAG_OPTIONS = { 1: "1", 2: "2", 3: "3", 4: "4", 5: "5", bic: "By BIC", aic: "By AIC", hq: "By Hannan–Quinn" };

export const connectednessFields = {
  ...sampleFields,
  lags: field(
    z.union([z.literal(LAG_CRITERIA), z.number().int().min(1).max(MOST_LAGS)]),
    (text) => (/^\d+$/.test(text) ? Number(text) : text),
    { label: "Lags", help: "How many past days the VAR uses, or the criterion that picks the number.", default: "bic" },
    {
      control: { kind: "choice", options: LAG_OPTIONS },
      expects: `bic, aic, hq or a whole number from 1 to ${MOST_LAGS}`,
    },
  ),
  maxLags: numberField({
    label: "Most lags",
    help: "The largest number of lags that a criterion tries.",
    default: 5,
    min: 1,
    max: MOST_LAGS,
    whole: true,
    advanced: true,
  }),
  horizon: numberField({
    label: "Horizon",
    help: "How many days ahead the forecast error is decomposed.",
    default: 10,
    min: 1,
    max: 1000,
    whole: true,
    slider: { min: 1, max: 100, step: 1 },
  }),
  decomposition: choiceField({
    label: "Decomposition",
    help: "Generalized ignores the order of the banks; unscaled favours volatile ones; Cholesky depends on their order.",
    options: { generalized: "Generalized", unscaled: "Unscaled", cholesky: "Cholesky" },
    default: "generalized",
  }),
  groupBy: groupByField,
  placebo: numberField({
    label: "Noise-floor draws",
    help: "How many times the total is recomputed after rotating each series in time, which removes every link.",
    default: 0,
    pageDefault: 100,
    min: 0,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
  seed: seedField,
};

export type ConnectednessSettings = SettingsOf<typeof connectednessFields>;
