import * as z from "zod/mini";
import { claimsField } from "../../../inference/claims";
import { blockRuleField } from "../../../inference/resampling";
import { TWINS } from "../../../inference/twins";
import { groupByField, sampleFields } from "../../../sample/settings";
import {
  choiceField,
  field,
  limited,
  numberField,
  numberListField,
  seedField,
  switchField,
} from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";

export const LAG_CRITERIA = ["aic", "bic", "hq"] as const;
export type LagCriterion = (typeof LAG_CRITERIA)[number];

const MOST_LAGS = 30;
const LAG_OPTIONS = { 1: "1", 2: "2", 3: "3", 4: "4", 5: "5", bic: "By BIC", aic: "By AIC", hq: "By Hannan–Quinn" };

export const DECOMPOSITIONS = { generalized: "Generalized", unscaled: "Unscaled", cholesky: "Cholesky" };
export const APPROACHES = {
  "diebold-yilmaz": "Diebold–Yilmaz",
  joint: "Joint",
  "extended-joint": "Extended joint",
  "r-squared": "R² decomposed",
};
export type Approach = keyof typeof APPROACHES;

/** Ends every message about too few rows, and the page puts a button beside any that holds it. */
export const ELASTIC_NET_REMEDY = "the elastic net (--estimator elastic-net)";
const MOST_PENALTY = 1000;

/** What a period and rolling windows have in common. */
export const modelFields = {
  ...sampleFields,
  lags: field(
    z.union([z.literal(LAG_CRITERIA), limited({ min: 0, max: MOST_LAGS, whole: true })]),
    (text) => (/^\d+$/.test(text) ? Number(text) : text),
    { label: "Lags", help: "How many past days the VAR uses, or the criterion that picks the number.", default: "bic" },
    {
      control: { kind: "choice", options: LAG_OPTIONS },
      expects: `bic, aic, hq or a whole number from 1 to ${MOST_LAGS} (from 0 with --approach r-squared)`,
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
  approach: choiceField({
    label: "Approach",
    help: "The joint ones count what several banks' shocks share only once; R² needs no horizon, and parts the same day from the days before.",
    options: APPROACHES,
    default: "diebold-yilmaz",
  }),
  decomposition: choiceField({
    label: "Decomposition",
    help: "Generalized ignores the order of the banks; unscaled favours volatile ones; Cholesky depends on their order.",
    options: DECOMPOSITIONS,
    default: "generalized",
  }),
  estimator: choiceField({
    label: "Estimator",
    help: "The elastic net copes with many banks and few dates; the quantile VAR looks at one part of the distribution.",
    options: { "least-squares": "Least squares", "elastic-net": "Elastic net", quantile: "Quantile VAR" },
    default: "least-squares",
  }),
  penalty: field(
    z.union([z.literal("bic"), limited({ min: 0, max: MOST_PENALTY })]),
    (text) => (text.trim() === "" || Number.isNaN(Number(text)) ? text.trim().toLowerCase() : Number(text)),
    {
      label: "Penalty",
      help: "How hard the elastic net shrinks: a number such as 0.1, or bic to choose one for each bank.",
      default: "bic",
    },
    { control: { kind: "text" }, expects: `bic or a number from 0 to ${MOST_PENALTY}` },
  ),
  mix: numberField({
    label: "Lasso share",
    help: "The elastic net's mix: 1 is the lasso, which drops links, and 0 is ridge regression, which only shrinks them.",
    default: 0.5,
    min: 0,
    max: 1,
  }),
  quantile: numberField({
    label: "Quantile",
    help: "The quantile VAR's. Stress is a high quantile of volatility, or a low one of returns.",
    default: 0.05,
    min: 0.001,
    max: 0.999,
    slider: { min: 0.05, max: 0.95, step: 0.05 },
  }),
  bands: numberListField({
    label: "Frequency bands",
    help: "Bounds in days that split the table by how long its shocks last, such as 5,20. Use a horizon of about 100.",
    absent: "none",
    min: 1,
    max: 1000,
    most: 5,
  }),
  asymmetry: switchField({
    label: "Good against bad days",
    help: "To see whether losses are shared more than gains: reruns the model on each alone. Returns become the default transform.",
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
  limitDraws: switchField({
    label: "Fewer draws for slow models",
    help: "Cut the noise-floor draws (to no fewer than 20) and replications (100) to what takes a few seconds.",
    pageDefault: true,
    advanced: true,
  }),
  seed: seedField,
};

export const connectednessFields = {
  ...modelFields,
  twins: numberField({ ...TWINS, pageDefault: 100 }),
  claims: claimsField,
  responses: switchField({
    label: "Impulse responses",
    help: "To see how large a shock's trace in other banks is, and how fast it fades. The bootstrap gives bands.",
  }),
  quantiles: numberListField({
    label: "Quantiles compared",
    help: "Quantiles at which to give the quantile VAR's total as well.",
    absent: "none",
    min: 0.001,
    max: 0.999,
    most: 25,
    advanced: true,
  }),
  bootstrap: numberField({
    label: "Bootstrap replications",
    help: "How many resamples of the dates give the intervals and probabilities.",
    absent: "none",
    min: 0,
    max: 20_000,
    whole: true,
    advanced: true,
  }),
  blockLength: numberField({
    label: "Block length",
    help: "The mean number of consecutive dates that the bootstrap draws together.",
    absent: "by the block rule",
    min: 1,
    max: 10_000,
    advanced: true,
  }),
  blockRule: blockRuleField,
  confidence: numberField({
    label: "Confidence",
    help: "The level of the bootstrap intervals.",
    default: 0.9,
    min: 0.5,
    max: 0.999,
    advanced: true,
  }),
};

export type ModelSettings = SettingsOf<typeof modelFields>;
export type ConnectednessSettings = SettingsOf<typeof connectednessFields>;
