import { TWINS } from "../../../inference/twins";
import { sampleFields } from "../../../sample/settings";
import { numberField, seedField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";

export const yardstickFields = {
  ...sampleFields,
  quantile: numberField({
    label: "Tail quantile",
    help: "The share of days that count as a bank's or the market's worst.",
    default: 0.05,
    min: 0.001,
    max: 0.49,
    slider: { min: 0.01, max: 0.25, step: 0.01 },
  }),
  capitalRatio: numberField({
    label: "Capital ratio",
    help: "For SRISK: the equity that a bank must keep, as a share of its liabilities and equity together.",
    default: 0.08,
    min: 0,
    max: 1,
    advanced: true,
  }),
  marketFall: numberField({
    label: "Market fall",
    help: "For SRISK: the share of its value that the market loses in the crisis.",
    default: 0.4,
    min: 0.01,
    max: 0.99,
    advanced: true,
  }),
  twins: numberField({ ...TWINS, pageDefault: 20 }),
  seed: seedField,
};

export const shortfallFields = {
  ...yardstickFields,
  placebo: numberField({
    label: "Noise-floor draws",
    help: "How many times the measures are recomputed after rotating each bank in time, which removes every link.",
    default: 0,
    pageDefault: 100,
    min: 0,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
};

export const TWIN_WINDOWS_PER_LENGTH = 5;

export const rollingShortfallFields = {
  ...shortfallFields,
  window: numberField({
    label: "Window",
    help: "Days in each rolling window.",
    default: 250,
    min: 20,
    max: 100_000,
    whole: true,
    slider: { min: 60, max: 750, step: 10 },
  }),
  step: numberField({
    label: "Step",
    help: "Days between one window and the next.",
    default: 1,
    pageDefault: 5,
    min: 1,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
};

export type YardstickSettings = SettingsOf<typeof yardstickFields>;
export type ShortfallSettings = SettingsOf<typeof shortfallFields>;
export type RollingShortfallSettings = SettingsOf<typeof rollingShortfallFields>;

export function unusedSeed({ twins, placebo = 0 }: { twins: number; placebo?: number }): { seed: string | false } {
  return { seed: twins + placebo === 0 && "nothing is drawn at random here" };
}
