import { numberField, seedField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { linkFields, twinsField, windowField } from "../granger/settings";
import { rollingFields } from "../../spillovers";

export const MEASURE_KEYS = ["ledoitWolf", "pca", "granger"] as const;
export type MeasureKey = (typeof MEASURE_KEYS)[number];

export const TWIN_WINDOWS_PER_LENGTH = 4;

export const comovementFields = {
  ...linkFields,
  window: windowField,
  secondWindow: numberField({
    label: "Second window",
    help: "Another window length to compute and correlate with the first; 0 for none.",
    default: 0,
    pageDefault: 256,
    min: 0,
    max: 100_000,
    whole: true,
  }),
  step: rollingFields.step,
  placebo: numberField({
    label: "Noise-floor draws",
    help: "How many windows are measured again after rotating each bank in time, which removes every link.",
    default: 0,
    pageDefault: 200,
    min: 0,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
  twins: twinsField,
  seed: seedField,
};

export type ComovementSettings = SettingsOf<typeof comovementFields>;
