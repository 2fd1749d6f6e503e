import { choiceField, dateField, groupingField, numberField, seriesField, seriesListField } from "../settings/fields";
import type { SettingsOf } from "../settings/parse";

export const TRANSFORM_NAMES = {
  return: "Log return",
  "abs-return": "Absolute return",
  "two-day-return": "Two-day mean return",
  "standardised-return": "Return over its recent volatility",
  parkinson: "Parkinson log variance",
  "garman-klass": "Garman–Klass log variance",
  log: "Logarithm of the series",
  none: "Series as they are",
} as const;
export type Transform = keyof typeof TRANSFORM_NAMES;

export const FREQUENCY_NAMES = { daily: "As in the file", weekly: "Weekly", monthly: "Monthly" } as const;
export type Frequency = keyof typeof FREQUENCY_NAMES;

export const TRANSFORM = {
  label: "Transform",
  help: "What is analysed. The range variances need highs and lows; the last two are for ready-made series.",
  options: TRANSFORM_NAMES,
  absent: "the method's own",
};

export const SAMPLE_RULE = {
  label: "Sample rule",
  help: "Which banks a period keeps: those that cover most of its dates, or those alive at its end, from the start that keeps the most data.",
  options: { coverage: "Cover the period", present: "Reach its end" },
  advanced: true,
};

/** The steps from a file to a sample. Every analysis has these settings. */
export const sampleFields = {
  asOf: dateField({
    label: "As of",
    help: "Cuts every panel after this date, before anything else.",
    absent: "the last date",
  }),
  series: seriesListField({ label: "Banks", help: "The banks to use.", absent: "every column with no other role" }),
  market: seriesField({
    label: "Market",
    help: "The column that holds the market index.",
    absent: "as in the bank table",
  }),
  bankIndex: seriesField({
    label: "Bank index",
    help: "The column that holds an index of bank shares.",
    absent: "as in the bank table",
  }),
  controls: seriesListField({ label: "Controls", help: "Columns to control for.", absent: "as in the bank table" }),
  calendar: choiceField({
    label: "Holidays",
    help: "What to do with a date on which a listed bank has no value: drop it, or repeat that bank's last price.",
    options: { common: "Drop the date", carry: "Carry the last price" },
    default: "common",
    advanced: true,
  }),
  frequency: choiceField({
    label: "Frequency",
    help: "Weekly and monthly returns run between the last kept prices of Monday-to-Sunday weeks or calendar months.",
    options: FREQUENCY_NAMES,
    default: "daily",
  }),
  transform: choiceField(TRANSFORM),
  from: dateField({ label: "From", help: "The first date to use.", absent: "the start" }),
  to: dateField({ label: "To", help: "The last date to use.", absent: "the end" }),
  sampleRule: choiceField({ ...SAMPLE_RULE, default: "coverage", newDefault: "present" }),
  minCoverage: numberField({
    label: "Least coverage",
    help: "A period keeps the banks that have values on at least this share of its dates.",
    default: 0.9,
    min: 0,
    max: 1,
    advanced: true,
  }),
};

export type SampleSettings = SettingsOf<typeof sampleFields>;

export const groupByField = groupingField({
  label: "Group by",
  help: "The column of the bank table that puts banks into groups.",
  absent: "no groups",
});
