import { numberField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { compareFields } from "../compare/settings";

const { asOf, series, market, bankIndex, controls, calendar, frequency, minCoverage, methods, methodSettings, seed } =
  compareFields;

export const recordFields = {
  ...{ asOf, series, market, bankIndex, controls, calendar, frequency, minCoverage, methods, methodSettings, seed },
  months: numberField({
    label: "Months of losses",
    help: "How many months after each quarter-end its losses run.",
    default: 12,
    min: 3,
    max: 60,
    whole: true,
  }),
  years: numberField({
    label: "Years of data",
    help: "How many years before each quarter-end the methods see.",
    absent: "2 for daily rows, 3 for weekly and 6 for longer ones",
    min: 1,
    max: 30,
    whole: true,
  }),
};

export type RecordSettings = SettingsOf<typeof recordFields>;
