import { claimsField } from "../../../inference/claims";
import { TWINS } from "../../../inference/twins";
import { dateRangesField, numberField, switchField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { modelFields } from "../connectedness/settings";

/** What a history and a single window of it have in common. */
export const windowFields = {
  ...modelFields,
  window: numberField({
    label: "Window",
    help: "Days in each window, lags included.",
    default: 100,
    min: 5,
    max: 100_000,
    whole: true,
    slider: { min: 40, max: 500, step: 5 },
  }),
  step: numberField({
    label: "Step",
    help: "Days between one window and the next.",
    default: 1,
    min: 1,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
  fixedBanks: switchField({
    label: "Hold the set of banks fixed",
    help: "Use only the banks that cover the whole sample, so that listings and failures do not move the total.",
  }),
  periods: dateRangesField({ label: "Periods", help: "Periods whose mean totals are compared.", absent: "none" }),
};

export const rollingFields = {
  ...windowFields,
  twins: numberField({ ...TWINS, pageDefault: 20 }),
  between: dateRangesField({
    label: "Changes",
    help: "Pairs of dates between which the total's change is parted into crash days leaving the window and the rest.",
    absent: "none",
  }),
  claims: claimsField,
};

export type WindowSettings = SettingsOf<typeof windowFields>;
export type RollingSettings = SettingsOf<typeof rollingFields>;
