import type { SettingsOf } from "../../../settings/parse";
import type { Analysis } from "../../analysis";
import { comovement, granger, regimes } from "../../fragility";
import { connectedness, rolling } from "../../spillovers";
import { quantilogram, quantilogramIndex, tail } from "../../crashes";
import { sdsvar } from "../../states";
import { shortfall, shortfallRolling as rollingShortfall, stress } from "../../yardsticks";

/** The analyses that are compared: those of a period, then those over time. */
export const SOURCES = {
  ...{ connectedness, quantilogram, sdsvar, tail, granger, shortfall },
  ...{ rolling, quantilogramIndex, comovement, regimes, rollingShortfall, stress },
};

export type SourceKey = keyof typeof SOURCES;
export type SourceResult<Key extends SourceKey> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof SOURCES)[Key]["load"]>>["run"]>
>;

const NO_DRAWS = { placebo: 0, twins: 0, claims: false };
const SIDE_TABLES: { [Key in SourceKey]?: Partial<SettingsOf<(typeof SOURCES)[Key]["fields"]>> } = {
  // Its floor stays, since that tells whether the table is all noise.
  connectedness: { placebo: 20, bootstrap: undefined, quantiles: undefined, responses: false, asymmetry: false },
  sdsvar: { groupBy: undefined, splitBy: undefined, replications: 0, withControls: "none" },
  granger: { randomGraphs: 0 },
  rolling: { periods: undefined, asymmetry: false },
  comovement: { secondWindow: 0 },
};

/**
 * Laid over an analysis' own settings. They skip the draws and side tables that a comparison does not read, and change
 * none of the numbers that it does, except that `sdsvar` takes each bank as its own group.
 */
export function overridesOf(key: SourceKey): Record<string, unknown> {
  const draws = Object.entries(NO_DRAWS).filter(([setting]) => setting in SOURCES[key].fields);
  return { ...Object.fromEntries(draws), ...SIDE_TABLES[key] };
}

export function sourceOf(key: SourceKey): Analysis {
  return SOURCES[key] as unknown as Analysis;
}

/** What an analysis gave, or why it gave nothing. */
export type Outcome<Result> = { result: Result; problem?: undefined } | { result?: undefined; problem: string };
export type Outcomes = { [Key in SourceKey]?: Outcome<SourceResult<Key>> };

/** One number that an analysis gives, for each bank or each date. */
export interface Measure<Reading> {
  name: string;
  meaning: string;
  source: SourceKey;
  /** Text says why there is nothing to read. */
  read(outcomes: Outcomes): Reading | string;
}

export function measureOf<Key extends SourceKey, Reading>(
  source: Key,
  wording: { name: string; meaning: string },
  read: (result: SourceResult<Key>) => Reading | string,
): Measure<Reading> {
  return {
    ...{ ...wording, source },
    read: (outcomes) => {
      const outcome: Outcome<SourceResult<Key>> | undefined = outcomes[source];
      return outcome?.result ? read(outcome.result) : (outcome?.problem ?? "Not run.");
    },
  };
}

/** The warning that explains a missing measure, if the result has one. */
export function warningAbout(pattern: RegExp, { warnings }: { warnings: string[] }): string {
  return warnings.find((warning) => pattern.test(warning)) ?? "It is undefined for these data.";
}

const ABOUT_SIDE_TABLES = /^Without bootstrap replications|assortativity|eigenvector|rank-sum|jackknife/i;

/** A result's warnings, less those about draws and tables that a comparison does not read. */
export function warningsToPassOn(result: { warnings: string[] } | undefined): string[] {
  return result?.warnings.filter((warning) => !ABOUT_SIDE_TABLES.test(warning)) ?? [];
}
