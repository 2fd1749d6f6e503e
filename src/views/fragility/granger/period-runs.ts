import type { Analysis, Findings, Finished } from "../../../engine/analyses/analysis";
import type { sampleFields } from "../../../engine/sample/settings";
import type { SettingsOf } from "../../../engine/settings/parse";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses, type Job } from "../../../study/use-analysis";

export interface Named<Result> {
  name: string;
  result: Result;
}

export interface EveryPeriod<Result> {
  whole: Job<Result>;
  /** The period in view. */
  active: Job<Result>;
  /** The whole sample and each named period that has a result. */
  all: Job<Named<Result>[]>;
  /** Why a period has none. */
  absences: string[];
}

export function useEveryPeriod<Declared extends typeof sampleFields, Result extends Findings>(
  analysis: Analysis<Declared, Result>,
  overrides: Partial<SettingsOf<Declared>> = {},
): EveryPeriod<Finished<Result, SettingsOf<Declared>>> {
  const spans = [{ name: "Whole sample", from: undefined, to: undefined }, ...usePeriods()];
  const active = useActivePeriod();
  const jobs = useAnalyses(
    analysis,
    spans.map(({ from, to }) => ({ ...overrides, from, to })),
  );
  const combined = combineJobs(jobs);
  const named = jobs.flatMap(({ result }, at) => (result ? [{ name: spans[at].name, result }] : []));
  return {
    whole: jobs[0],
    active: jobs[active ? spans.indexOf(active) : 0],
    all: { ...combined, result: combined.result && named },
    absences: jobs.flatMap(({ problem }, at) => (problem ? [`${spans[at].name} is left out. ${problem.message}`] : [])),
  };
}
