import type { SettingsOf } from "../../../settings/parse";
import type { Analysis, Findings } from "../../analysis";
import { comovement, granger, regimes } from "../../fragility";
import { connectedness, rolling } from "../../spillovers";
import { quantilogram, quantilogramIndex, tail } from "../../crashes";
import { sdsvar } from "../../states";
import { shortfall, shortfallRolling as rollingShortfall, stress } from "../../yardsticks";
import { NOT_RETURNS } from "../../../sample/signed-returns";

/** The analyses that are compared: those of a period, then those over time. */
export const SOURCES = {
  ...{ connectedness, quantilogram, sdsvar, tail, granger, shortfall },
  ...{ rolling, quantilogramIndex, comovement, regimes, rollingShortfall, stress },
};

export type SourceKey = keyof typeof SOURCES;
export type SourceResult<Key extends SourceKey> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof SOURCES)[Key]["load"]>>["run"]>
>;

/**
 * Laid over each analysis' own settings. They skip the draws and side tables that a comparison does not read, and change
 * none of the numbers that it does, except that `sdsvar` takes each bank as its own group.
 */
export const OVERRIDES: { [Key in SourceKey]: Partial<SettingsOf<(typeof SOURCES)[Key]["fields"]>> } = {
  connectedness: { placebo: 0, bootstrap: undefined, quantiles: undefined },
  quantilogram: { placebo: 0 },
  sdsvar: { groupBy: undefined, splitBy: undefined, replications: 0 },
  tail: {},
  granger: { randomGraphs: 0 },
  shortfall: { placebo: 0 },
  rolling: { placebo: 0, periods: undefined },
  quantilogramIndex: { placebo: 0 },
  comovement: { placebo: 0, secondWindow: 0 },
  regimes: { placebo: 0 },
  rollingShortfall: { placebo: 0 },
  stress: {},
};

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
      if (!outcome?.result) return outcome?.problem ?? "Not run.";
      // Its own view shows such numbers under a warning, but here they would vote unnoticed.
      const { warnings } = outcome.result as Findings;
      return warnings.find((warning) => warning.startsWith(NOT_RETURNS)) ?? read(outcome.result);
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
