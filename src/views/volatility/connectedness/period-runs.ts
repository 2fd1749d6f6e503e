import { connectedness } from "../../../engine/analyses/spillovers";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { combineJobs } from "../../../study/jobs";
import { useOption } from "../../../study/store";
import { useAnalyses, useSettings, type Job, type ResultOf } from "../../../study/use-analysis";

export type Connectedness = ResultOf<typeof connectedness>;

export interface PeriodRun {
  name: string;
  /** False for the whole sample. */
  named: boolean;
  /** With its intervals, once they have come. */
  result: Connectedness;
}

export interface PeriodRuns {
  /** The period in view. */
  active: Job<Connectedness>;
  /** Its bootstrap, if one is wanted. */
  resampled?: Job<Connectedness>;
  /** The whole sample and every named period that has a result; never empty. */
  job: Job<PeriodRun[]>;
  /** The same, period by period, those that failed included. */
  jobs: Job<Connectedness>[];
  failures: { name: string; message: string }[];
}

/** Leaves out the slow extras, which have jobs of their own so that the table never waits for them. */
export const PLAIN_RUN = { bootstrap: undefined, blockLength: undefined, confidence: undefined, quantiles: undefined };
const REPLICATIONS = 500;

/** Kept apart from the analysis' settings, or every view that uses it would pay for the bootstrap. */
export function useReplications(): [number, (count: number | undefined) => void] {
  const [count, setCount] = useOption("connectedness.replications", REPLICATIONS);
  return [connectedness.fields.bootstrap.safeParse(count).data ?? REPLICATIONS, setCount];
}

/** All periods are computed together, so that switching is instant and scales can hold still across them. */
export function usePeriodRuns(): PeriodRuns {
  const periods = usePeriods();
  const active = useActivePeriod();
  const { estimator } = useSettings(connectedness);
  const [bootstrap] = useReplications();
  const spans = [{ name: "Whole sample", from: undefined, to: undefined }, ...periods];
  const inView = active ? 1 + periods.indexOf(active) : 0;
  const jobs = useAnalyses(
    connectedness,
    spans.map(({ from, to }) => ({ from, to, ...PLAIN_RUN })),
  );
  // The quantile VAR is too slow to resample in periods that are not in view.
  const resampledSpans = bootstrap === 0 ? [] : estimator === "quantile" ? [spans[inView]] : spans;
  const resampledJobs = useAnalyses(
    connectedness,
    resampledSpans.map(({ from, to }) => ({ from, to, bootstrap, placebo: 0, bands: undefined, quantiles: undefined })),
  );
  const resampledAt = (at: number): Job<Connectedness> | undefined => resampledJobs[resampledSpans.indexOf(spans[at])];

  const runs = jobs.flatMap(({ result }, at): PeriodRun[] => {
    if (!result) return [];
    const resampled = resampledAt(at)?.result;
    // Either may still be from earlier settings.
    const intervals = resampled?.total === result.total ? resampled.intervals : undefined;
    return [{ name: spans[at].name, named: at > 0, result: { ...result, intervals } }];
  });
  const combined = combineJobs(jobs);
  const resampling = combineJobs([combined, ...resampledJobs.filter(({ status }) => status === "running")]);
  return {
    active: jobs[inView],
    resampled: resampledAt(inView),
    job: {
      ...(combined.status === "done" ? resampling : combined),
      stale: combined.stale,
      result: combined.result && runs,
    },
    jobs,
    failures: jobs.flatMap(({ problem }, at) => (problem ? [{ name: spans[at].name, message: problem.message }] : [])),
  };
}

export function problemsOf({ failures }: PeriodRuns): string[] {
  return failures.map(({ name, message }) => `${name}: ${message}`);
}
