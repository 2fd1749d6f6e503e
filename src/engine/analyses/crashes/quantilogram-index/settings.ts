import { choiceField, numberField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { CORRECTION, PLACEBO, scoreFields, TEST } from "../quantilogram/settings";

export const indexFields = {
  ...scoreFields,
  // In windows this short the bootstrap with Bonferroni's correction leaves almost no link.
  test: choiceField({ ...TEST, default: "chi-square" }),
  correction: choiceField({ ...CORRECTION, default: "bonferroni" }),
  placebo: numberField({ ...PLACEBO, pageDefault: 5 }),
  quarters: numberField({
    label: "Quarters",
    help: "Calendar quarters in each window.",
    default: 6,
    min: 1,
    max: 400,
    whole: true,
    slider: { min: 2, max: 20, step: 1 },
  }),
};

export type IndexSettings = SettingsOf<typeof indexFields>;
