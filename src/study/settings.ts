import type { Analysis } from "../engine/analyses/analysis";
import { fieldInfo } from "../engine/settings/fields";
import type { Choices, ChoiceValue, ChoiceValues, NamedPeriod } from "./study";

type Declared = Pick<Analysis, "name" | "scope" | "fields" | "overTime">;

/** Chosen once for the whole study, so that every view looks at the same banks in the same groups. */
const SHARED_KEYS = new Set(["series", "market", "bankIndex", "controls", "calendar", "minCoverage", "groupBy"]);

export function scopeOf({ scope, name }: Declared): string {
  return scope ?? name;
}

export function activePeriod({ periods, period }: Choices): NamedPeriod | undefined {
  return periods.find(({ name }) => name === period);
}

/** The settings that a study gives an analysis. The page and the command line both go through here. */
export function settingsInStudy(analysis: Declared, choices: Choices): Record<string, unknown> {
  const period = analysis.overTime ? undefined : activePeriod(choices);
  const periods = choices.periods.length > 1 ? choices.periods.map(({ from, to }) => ({ from, to })) : undefined;
  const chosen: Record<string, unknown> = {
    ...choices.settings[scopeOf(analysis)],
    ...choices.shared,
    ...{ from: period?.from, to: period?.to, periods },
  };
  return Object.fromEntries(
    Object.entries(analysis.fields).map(([key, field]) => [key, chosen[key] ?? fieldInfo(field).pageDefault]),
  );
}

/** A copy with the key set, or removed if the value is undefined. */
export function withValue(values: ChoiceValues | undefined, key: string, value: ChoiceValue | undefined): ChoiceValues {
  const others = Object.entries(values ?? {}).filter(([name]) => name !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}

export function withSetting(
  choices: Choices,
  analysis: Declared,
  key: string,
  value: ChoiceValue | undefined,
): Choices {
  if (SHARED_KEYS.has(key)) return { ...choices, shared: withValue(choices.shared, key, value) };
  const scope = scopeOf(analysis);
  return { ...choices, settings: { ...choices.settings, [scope]: withValue(choices.settings[scope], key, value) } };
}
