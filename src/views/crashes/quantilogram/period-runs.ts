import { quantilogram } from "../../../engine/analyses/crashes";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses, type Job } from "../../../study/use-analysis";
import { isAboutLinks, type TailResult } from "./captions";

export interface TailRun {
  name: string;
  result: TailResult;
}

export interface TailRuns {
  active: Job<TailResult>;
  whole?: TailResult;
  /** The whole sample and the named periods, as far as they have a result. */
  all: Job<TailRun[]>;
  /** What is wrong with single periods; a warning that all share is given once, with the network. */
  doubts: string[];
}

export function useTailRuns(): TailRuns {
  const periods = usePeriods();
  const chosen = useActivePeriod();
  const names = ["Whole sample", ...periods.map(({ name }) => name)];
  const jobs = useAnalyses(quantilogram, [
    { from: undefined, to: undefined, claims: true },
    ...periods.map(({ from, to }) => ({ from, to, claims: true })),
  ]);
  const active = jobs[chosen ? periods.indexOf(chosen) + 1 : 0];
  const runs = names.flatMap((name, at) => {
    const { result } = jobs[at];
    return result ? [{ name, result }] : [];
  });
  const doubts = jobs.flatMap(({ result, problem }, at) =>
    (problem ? [problem.message] : (result?.warnings ?? []))
      .filter((doubt) => !active.result?.warnings.includes(doubt) && !isAboutLinks(doubt))
      .map((doubt) => `${names[at]}: ${doubt}`),
  );
  const all = { ...combineJobs(jobs), result: runs.length > 0 ? runs : undefined };
  return { active, whole: jobs[0].result, all, doubts };
}
