import { withValue } from "./settings";
import type { Choices, ChoiceValues, NamedPeriod } from "./study";

/** A paper's whole set-up. */
export interface Preset {
  name: string;
  summary: string;
  view: string;
  /** Replace the study's periods, if given. */
  periods?: NamedPeriod[];
  /** By scope. Each scope named here is replaced whole. */
  settings: Record<string, ChoiceValues>;
  shared?: ChoiceValues;
  options?: ChoiceValues;
}

export const BETHLENDI_PERIODS: NamedPeriod[] = [
  { name: "Pre-COVID", from: "2014-01-01", to: "2019-12-31" },
  { name: "COVID", from: "2020-01-01", to: "2021-12-31" },
  { name: "War", from: "2022-01-01", to: "2023-12-31" },
];

export const CRISIS_PERIODS: NamedPeriod[] = [
  { name: "Global financial crisis", from: "2007-08-03", to: "2009-07-02" },
  { name: "Sovereign debt crisis", from: "2010-01-05", to: "2012-08-03" },
];

export function withPreset(choices: Choices, preset: Preset): Choices {
  // The papers' numbers need the first defaults.
  const pinned = Object.entries(preset.settings).map(([scope, values]) => [scope, { defaults: 1, ...values }]);
  return {
    ...choices,
    view: preset.view,
    periods: preset.periods ?? choices.periods,
    period: undefined,
    shared: { ...withValue(choices.shared, "frequency", undefined), sampleRule: "coverage", ...preset.shared },
    settings: { ...choices.settings, ...(Object.fromEntries(pinned) as Choices["settings"]) },
    options: { ...choices.options, ...preset.options },
  };
}
