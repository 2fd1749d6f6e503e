import { numberField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { compareFields } from "../compare/settings";

const { asOf, series, market, bankIndex, controls, calendar, frequency, minCoverage, methods, methodSettings, seed } =
  compareFields;

export const recordFields = {
  ...{ asOf, series, market, bankIndex, controls, calendar, frequency, minCoverage, methods, methodSettings, seed },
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
