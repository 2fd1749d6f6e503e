import { claimsField } from "../../../inference/claims";
import { TWINS } from "../../../inference/twins";
import { sampleFields } from "../../../sample/settings";
import { choiceField, numberField, seedField, seriesField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";

/** The networks, the rolling measures and the regime model are one study, so they share their settings. */
export const FRAGILITY_SCOPE = "fragility";

export const TEST_NAMES = { robust: "Robust (HC3)", t: "Classical t test", normal: "Normal (Dadej)" } as const;
export const CORRECTION_NAMES = { none: "None", fdr: "False discovery rate", bonferroni: "Bonferroni" } as const;

export const linkFields = {
  ...sampleFields,
  excessOver: seriesField({
    label: "Excess returns over",
    help: "A benchmark whose return is taken from each bank's.",
    absent: "nothing",
  }),
  test: choiceField({
    label: "Test",
    help: "The robust test allows for calm and turbulent spells. The others assume that there are none, and so find false links.",
    options: TEST_NAMES,
    default: "t",
    newDefault: "robust",
  }),
  level: numberField({
    label: "Level",
    help: "A Granger link needs a p-value no larger than this.",
    default: 0.05,
    min: 1e-12,
    max: 0.5,
  }),
  correction: choiceField({
    label: "Correction",
    help: "How the level allows for testing every pair.",
    options: CORRECTION_NAMES,
    default: "none",
  }),
};

export const twinsField = numberField({ ...TWINS, pageDefault: 20 });

export function unusedSeed(...draws: number[]): string | false {
  return draws.every((count) => count === 0) && "nothing is drawn at random here";
}

export const COMPLETE_WINDOWS = "a window uses the banks that are complete in it";

export const windowField = numberField({
  label: "Window",
  help: "Days in each window, the lag included.",
  default: 63,
  min: 3,
  max: 100_000,
  whole: true,
  slider: { min: 20, max: 512, step: 1 },
});

export const grangerFields = {
  ...linkFields,
  covarianceThreshold: numberField({
    label: "Covariance threshold",
    help: "The Ledoit–Wolf network links the pairs whose shrunk covariance exceeds this.",
    default: 0.0002,
    min: 0,
    max: 1e12,
  }),
  randomGraphs: numberField({
    label: "Random networks",
    help: "How many networks of each kind stand for chance: with the links placed at random, and with each date's sign flipped at random.",
    default: 0,
    pageDefault: 30,
    min: 0,
    max: 1000,
    whole: true,
    advanced: true,
  }),
  twins: twinsField,
  claims: claimsField,
  seed: seedField,
};

export type LinkSettings = SettingsOf<typeof linkFields>;
export type LinkRule = Pick<LinkSettings, "test" | "level" | "correction">;
export type GrangerSettings = SettingsOf<typeof grangerFields>;
