import connectedness from "../../engine/analyses/connectedness";
import { useActivePeriod, usePeriods } from "../../shell/use-dates";
import { combineJobs } from "../../study/jobs";
import { useAnalyses, type Job, type ResultOf } from "../../study/use-analysis";

export type Connectedness = ResultOf<typeof connectedness>;

export interface PeriodRun {
  name: string;
  /** False for the whole sample. */
  named: boolean;
  result: Connectedness;
}

export interface PeriodRuns {
  /** The period in view. */
  active: Job<Connectedness>;
  /** The whole sample and every named period that has a result; never empty. */
  job: Job<PeriodRun[]>;
  failures: { name: string; message: string }[];
}

/** All periods are computed together, so that switching is instant and scales can hold still across them. */
export function usePeriodRuns(): PeriodRuns {
  const periods = usePeriods();
  const active = useActivePeriod();
  const spans = [{ name: "Whole sample", from: undefined, to: undefined }, ...periods];
  const jobs = useAnalyses(
    connectedness,
    spans.map(({ from, to }) => ({ from, to })),
  );
  const combined = combineJobs(jobs);
  const runs = jobs.flatMap(({ result }, at) => (result ? [{ name: spans[at].name, named: at > 0, result }] : []));
  return {
    active: jobs[active ? 1 + periods.indexOf(active) : 0],
    job: { ...combined, result: combined.result && runs },
    failures: jobs.flatMap(({ problem }, at) => (problem ? [{ name: spans[at].name, message: problem.message }] : [])),
  };
}

export function problemsOf({ failures }: PeriodRuns): string[] {
  return failures.map(({ name, message }) => `${name}: ${message}`);
}
