import { InputError, messageOf } from "../../../errors";
import { fieldInfo } from "../../../settings/fields";
import { flagName, parseSettings } from "../../../settings/parse";
import { listInWords } from "../../../words";
import { BANK_MEASURES } from "./bank-measures";
import { compareFields, type CompareSettings } from "./settings";
import { overridesOf, sourceOf, SOURCES, type SourceKey } from "./sources";
import { INDEX_MEASURES } from "./system-indices";

/** A slip in a name would otherwise leave a default in force unnoticed. */
export function requireKnownSettings({ methodSettings = {} }: Pick<CompareSettings, "methodSettings">): void {
  const analyses = Object.values(SOURCES);
  for (const [name, given] of Object.entries(methodSettings)) {
    const analysis = analyses.find((candidate) => candidate.name === name);
    if (!analysis) {
      const names = listInWords(
        analyses.map((known) => known.name),
        analyses.length,
      );
      throw new InputError(`No analysis called "${name}" is compared (--method-settings). Choose among ${names}.`);
    }
    const unknown = Object.keys(given).find((key) => !Object.hasOwn(analysis.fields, key));
    if (unknown) {
      throw new InputError(
        `${name} has no flag "${flagName(unknown)}" (--method-settings). See: spillscope run ${name} --help`,
      );
    }
  }
}

const DEFAULTS: Record<string, unknown> = parseSettings(compareFields, {});

/**
 * The period cuts the rankings' sample; indices always run over all dates, as in their own views.
 * The data that they get are already cut at the as-of date.
 * A flag given to the comparison itself holds for every method, over what a study has stored for it.
 */
export function settingsOfSource(key: SourceKey, settings: CompareSettings): Record<string, unknown> {
  const { name, fields, overTime } = sourceOf(key);
  const { from, to, methodSettings, ...shared } = settings;
  const given = Object.entries({ ...shared, ...(overTime ? {} : { from, to }) }).filter(
    ([flag, value]) => value !== DEFAULTS[flag],
  );
  const own = Object.entries(methodSettings?.[name] ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => {
      const isSwitch = fieldInfo(fields[flag]).control.kind === "switch";
      return [flag, isSwitch && (value === "on" || value === "off") ? value === "on" : value];
    });
  try {
    return parseSettings(fields, { ...Object.fromEntries([...own, ...given]), ...overridesOf(key), asOf: undefined });
  } catch (error) {
    throw new InputError(`For ${name}: ${messageOf(error)}`);
  }
}

/** The analyses that a comparison has to run. */
export function sourcesNeeded({ methods, rankingsOnly }: CompareSettings): SourceKey[] {
  const measures = [...methods.map((id) => BANK_MEASURES[id]), ...(rankingsOnly ? [] : Object.values(INDEX_MEASURES))];
  return [...new Set(measures.map(({ source }) => source))];
}
