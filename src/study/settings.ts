import type { Declaration } from "../engine/analyses/analysis";
import { FORMAT_VERSION } from "../engine/data/stored";
import { fieldInfo } from "../engine/settings/fields";
import type { Choices, ChoiceValue, ChoiceValues, NamedPeriod } from "./study";

/** Chosen once for the whole study, so that every view looks at the same banks in the same groups. */
const SHARED_KEYS = new Set([
  "series",
  "market",
  "bankIndex",
  "controls",
  "calendar",
  "minCoverage",
  "groupBy",
  "asOf",
  "frequency",
  "sampleRule",
]);

function scopeOf({ scope, name, ownKeys }: Declaration, key: string): string {
  return ownKeys?.includes(key) ? name : (scope ?? name);
}

export function activePeriod({ periods, period }: Choices): NamedPeriod | undefined {
  return periods.find(({ name }) => name === period);
}

/** The settings that a study gives an analysis. The page and the command line both go through here. */
export function settingsInStudy(analysis: Declaration, choices: Choices): Record<string, unknown> {
  const period = analysis.overTime ? undefined : activePeriod(choices);
  const periods = choices.periods.length > 1 ? choices.periods.map(({ from, to }) => ({ from, to })) : undefined;
  const methodSettings =
    analysis.uses && Object.fromEntries(analysis.uses.map((used) => [used.name, settingsInStudy(used, choices)]));
  const derived: Record<string, unknown> = { from: period?.from, to: period?.to, periods, methodSettings };
  const valueOf = (key: string): unknown =>
    key in derived ? derived[key] : (choices.settings[scopeOf(analysis, key)]?.[key] ?? choices.shared[key]);
  const initial = (key: string): unknown => {
    const { pageDefault, newDefault } = fieldInfo(analysis.fields[key]);
    const own = SHARED_KEYS.has(key) ? undefined : choices.settings[scopeOf(analysis, key)]?.defaults;
    return (own ?? choices.defaults) === 1 ? pageDefault : (newDefault ?? pageDefault);
  };
  return Object.fromEntries(Object.keys(analysis.fields).map((key) => [key, valueOf(key) ?? initial(key)]));
}

/** A copy with the key set, or removed if the value is undefined. */
export function withValue(values: ChoiceValues | undefined, key: string, value: ChoiceValue | undefined): ChoiceValues {
  const others = Object.entries(values ?? {}).filter(([name]) => name !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}

/** Sets it for every view. A scope's own value, which format 1 allowed for some, would hide it and so goes. */
export function withShared(choices: Choices, key: string, value: ChoiceValue | undefined): Choices {
  const scopes = Object.entries(choices.settings).map(([scope, values]) => [scope, withValue(values, key, undefined)]);
  return {
    ...choices,
    shared: withValue(choices.shared, key, value),
    settings: Object.fromEntries(scopes) as Choices["settings"],
  };
}

/** Takes these settings back to where a new study starts, even after a preset or in a study of format 1. */
export function withDefaults(choices: Choices, analysis: Declaration, keys: string[]): Choices {
  const cleared = keys.reduce((next, key) => withSetting(next, analysis, key, undefined), choices);
  const scopes = keys.map((key) => scopeOf(analysis, key));
  const unpinned = scopes.map((scope) => [
    scope,
    withValue(cleared.settings[scope], "defaults", choices.defaults && FORMAT_VERSION),
  ]);
  return { ...cleared, settings: { ...cleared.settings, ...(Object.fromEntries(unpinned) as Choices["settings"]) } };
}

export function withSetting(
  choices: Choices,
  analysis: Declaration,
  key: string,
  value: ChoiceValue | undefined,
): Choices {
  const scope = scopeOf(analysis, key);
  const isShared = SHARED_KEYS.has(key);
  const own = withValue(choices.settings[scope], key, isShared ? undefined : value);
  const scopes = Object.entries({ ...choices.settings, [scope]: own }).filter(
    ([, values]) => Object.keys(values).length > 0,
  );
  return {
    ...choices,
    shared: isShared ? withValue(choices.shared, key, value) : choices.shared,
    settings: Object.fromEntries(scopes),
  };
}
