import { claimsField } from "../../../inference/claims";
import { TWINS } from "../../../inference/twins";
import type { Roles } from "../../../sample/roles";
import { choiceField, numberField, seedField, seriesListField } from "../../../settings/fields";
import { parseSettings, type SettingsOf } from "../../../settings/parse";
import { connectednessFields, rollingFields, type RollingSettings } from "../../spillovers";
import { linkFields, windowField } from "../granger/settings";

export const MEASURE_NAMES = {
  "ledoit-wolf": "Ledoit–Wolf covariance",
  pca: "Principal component",
  granger: "Granger density",
  tvc: "Volatility connectedness",
} as const;
export type Measure = keyof typeof MEASURE_NAMES;

const { lags, maxLags, horizon, decomposition } = connectednessFields;
/** Used only by the measure `tvc`. */
export const varFields = { lags, maxLags, horizon, decomposition };

export const regimesFields = {
  ...linkFields,
  measure: choiceField({
    label: "Measure",
    help: "The rolling measure of connectedness that is set against the next day's volatility.",
    options: MEASURE_NAMES,
    default: "pca",
  }),
  window: windowField,
  archLags: numberField({
    label: "Volatility lags",
    help: "How many past days of volatility are controlled for.",
    default: 4,
    min: 0,
    max: 30,
    whole: true,
  }),
  ...varFields,
  regressorUse: choiceField({
    label: "Further regressors",
    help: "How the lower-frequency panel enters. Automatic takes the mean if its columns are banks, and else each column.",
    options: { auto: "Automatic", each: "Each column", mean: "Mean of the columns", none: "Leave out" },
    default: "auto",
  }),
  regressorColumns: seriesListField({
    label: "Regressor columns",
    help: "The columns of the lower-frequency panel to use.",
    absent: "all",
  }),
  regressorDelay: numberField({
    label: "Publication delay",
    help: "Calendar days from a lower-frequency figure's date until it is known.",
    default: 0,
    min: 0,
    max: 1000,
    whole: true,
  }),
  starts: numberField({
    label: "Starts",
    help: "How many first guesses the likelihood is climbed from.",
    default: 8,
    min: 1,
    max: 200,
    whole: true,
    advanced: true,
  }),
  placebo: numberField({
    label: "Noise-floor draws",
    help: "How many times the model is fitted again with the measure rotated in time, which unties it from the volatility.",
    default: 0,
    pageDefault: 99,
    min: 0,
    max: 10_000,
    whole: true,
    advanced: true,
  }),
  twins: numberField({ ...TWINS, pageDefault: 10 }),
  claims: claimsField,
  seed: seedField,
};

export type RegimesSettings = SettingsOf<typeof regimesFields>;

export const COMPANIONS = ({ market, bankIndex }: Roles): (string | undefined)[] => [market, bankIndex];

/** How the measure `tvc` is computed. */
export function rollingSettingsOf(settings: RegimesSettings): RollingSettings {
  const { window, lags, maxLags, horizon, decomposition, minCoverage } = settings;
  return parseSettings(rollingFields, { window, lags, maxLags, horizon, decomposition, minCoverage });
}
