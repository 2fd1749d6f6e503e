import { claimsField } from "../../../inference/claims";
import { blockRuleField } from "../../../inference/resampling";
import { TWINS } from "../../../inference/twins";
import { groupByField, sampleFields, TRANSFORM } from "../../../sample/settings";
import { choiceField, numberField, seedField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";

export const TEST = {
  label: "Test",
  help: "How a pair's Q statistic is judged. Chi-square is quick but approximate; with none, every pair is a link.",
  options: { bootstrap: "Bootstrap", "chi-square": "Chi-square", none: "None" },
} as const;

export const CORRECTION = {
  label: "Correction",
  help: "Allows for testing every pair at once. Bonferroni is the strictest; fdr is Benjamini and Hochberg's.",
  options: { fdr: "False discovery rate", bonferroni: "Bonferroni", none: "None" },
} as const;

export const PLACEBO = {
  label: "Noise-floor draws",
  help: "How many times the network is rebuilt with the days in random order, which removes every lead and lag.",
  default: 0,
  min: 0,
  max: 1000,
  whole: true,
  advanced: true,
} as const;

const WEIGHTINGS = { equal: "Equal", "cap-share": "Share of market value", "cap-index": "Growth of market value" };
export type Weighting = keyof typeof WEIGHTINGS;

/** What the estimate of any one pair depends on. */
export const pairFields = {
  ...sampleFields,
  transform: choiceField({ ...TRANSFORM, newDefault: "standardised-return" }),
  quantile: numberField({
    label: "Quantile",
    help: "A bank is in its tail on the days when it is at or below this quantile of its own values.",
    default: 0.05,
    min: 0.001,
    max: 0.999,
    slider: { min: 0.01, max: 0.5, step: 0.01 },
  }),
  lags: numberField({
    label: "Lags",
    help: "The test looks this many days ahead.",
    default: 10,
    min: 1,
    max: 250,
    whole: true,
    slider: { min: 1, max: 30, step: 1 },
  }),
  test: choiceField({ ...TEST, default: "bootstrap" }),
  correction: choiceField({ ...CORRECTION, default: "fdr" }),
  level: numberField({ label: "Level", help: "The test's significance level.", default: 0.05, min: 1e-12, max: 0.999 }),
  replications: numberField({
    label: "Replications",
    help: "How many samples the bootstrap draws.",
    default: 1000,
    min: 10,
    max: 100_000,
    whole: true,
  }),
  blockLength: numberField({
    label: "Block length",
    help: "The mean length, in days, of the blocks that the bootstrap draws.",
    absent: "by the block rule",
    min: 1,
    max: 100_000,
    advanced: true,
  }),
  blockRule: blockRuleField,
  seed: seedField,
};

/** What a network's links and score depend on. */
export const scoreFields = {
  ...pairFields,
  weights: choiceField({
    label: "Weights",
    help: "What a bank counts for in the score: the same as any other, its share of all caps, or its cap over its own mean in the base year.",
    options: WEIGHTINGS,
    absent: "by caps, if there are any",
  }),
  baseYear: numberField({
    label: "Base year",
    help: "The year whose mean cap each bank's growth is measured from.",
    absent: "the first full year",
    min: 1000,
    max: 9999,
    whole: true,
    advanced: true,
  }),
  groupBy: groupByField,
  twins: numberField({ ...TWINS, pageDefault: 20 }),
  placebo: numberField({ ...PLACEBO, pageDefault: 20 }),
};

export const quantilogramFields = {
  ...scoreFields,
  threshold: numberField({
    label: "Threshold",
    help: "The threshold graph keeps the links whose cross-quantilogram one day ahead is at least this.",
    absent: "the mean of the period's 100 strongest",
    min: -1,
    max: 1,
  }),
  claims: claimsField,
};

export type PairSettings = SettingsOf<typeof pairFields>;
export type ScoreSettings = SettingsOf<typeof scoreFields>;
export type QuantilogramSettings = SettingsOf<typeof quantilogramFields>;

export const BLOCK_GIVEN = "the block length is given (--block-length)";

/** For the network and its index. */
export function ignoredByNetworks({
  test,
  weights,
  twins,
  placebo,
  blockLength,
}: ScoreSettings): Record<string, string | false> {
  const unresampled = test !== "bootstrap" && "only the bootstrap test (--test) resamples";
  const untested = test === "none" && "no test is made (--test)";
  return {
    ...{
      replications: unresampled,
      blockLength: unresampled,
      blockRule: unresampled || (blockLength !== undefined && BLOCK_GIVEN),
    },
    ...{ correction: untested, level: untested },
    seed: test !== "bootstrap" && twins + placebo === 0 && "nothing is drawn at random",
    baseYear: weights !== "cap-index" && "only the cap-index weights (--weights) have one",
  };
}
