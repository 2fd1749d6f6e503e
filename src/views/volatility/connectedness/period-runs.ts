import { connectedness, type Baselines } from "../../../engine/analyses/spillovers";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { combineJobs } from "../../../study/jobs";
import { useOption } from "../../../study/store";
import { useAnalyses, useSettings, type Job, type ResultOf } from "../../../study/use-analysis";

export type Connectedness = ResultOf<typeof connectedness>;

export interface PeriodRun {
  name: string;
  /** False for the whole sample. */
  named: boolean;
  /** With its twins, claims and intervals, once they have come. */
  result: Connectedness;
}

export interface PeriodRuns {
  /** The table of the period in view. */
  active: Job<Connectedness>;
  /** The same with all that follows it. */
  complete: Job<Connectedness>;
  /** Its twins and its bootstrap, if they are wanted. */
  tested?: Job<Connectedness>;
  resampled?: Job<Connectedness>;
  /** The whole sample and every named period that has a result; never empty. */
  job: Job<PeriodRun[]>;
  /** The same, period by period, those that failed included. */
  jobs: Job<Connectedness>[];
  /** Of the periods that are not in view. */
  failures: { name: string; message: string }[];
}

/** Leaves out the slow extras, which have jobs of their own so that the table never waits for them. */
export const PLAIN_RUN = {
  ...{ bootstrap: undefined, blockLength: undefined, blockRule: undefined, confidence: undefined },
  ...{ quantiles: undefined, twins: 0, claims: false, responses: false },
};
export const RESAMPLED_RUN = {
  ...{ placebo: 0, twins: 0, claims: false, responses: false },
  bands: undefined,
  quantiles: undefined,
};
const REPLICATIONS = 500;

/** Kept apart from the analysis' settings, or every view that uses it would pay for the bootstrap. */
export function useReplications(): [number, (count: number | undefined) => void] {
  const [count, setCount] = useOption("connectedness.replications", REPLICATIONS);
  return [connectedness.fields.bootstrap.safeParse(count).data ?? REPLICATIONS, setCount];
}

type Span = Partial<Pick<Connectedness["settings"], "from" | "to">>;

/** The twins and claims of each span; none if the study asks for no twins. */
export function useTested(spans: Span[]): Job<Connectedness>[] {
  const { twins } = useSettings(connectedness);
  const variants = spans.map((span) => ({ ...span, ...PLAIN_RUN, placebo: 0, twins, claims: true }));
  return useAnalyses(connectedness, twins > 0 ? variants : []);
}

/** Adds what slower jobs found, unless they are still from other settings. */
export function withExtras(plain: Connectedness, ...extras: (Job<Connectedness> | undefined)[]): Connectedness {
  const [tested, resampled] = extras.map((job) => (job?.result?.total === plain.total ? job.result : undefined));
  const withTwin = <Part extends Baselines>(part?: Part, other?: Baselines): Part | undefined =>
    part && { ...part, marketTwin: other?.marketTwin };
  return {
    ...plain,
    ...{ marketTwin: tested?.marketTwin, claims: tested?.claims, intervals: resampled?.intervals },
    bands: plain.bands?.map((band, at) => ({ ...band, marketTwin: tested?.bands?.[at]?.marketTwin })),
    contemporaneous: withTwin(plain.contemporaneous, tested?.contemporaneous),
    lagged: withTwin(plain.lagged, tested?.lagged),
    positive: withTwin(plain.positive, tested?.positive),
    negative: withTwin(plain.negative, tested?.negative),
  };
}

/** The job, still running for as long as its extras are. One that waits to be asked for holds nothing up. */
export function followedBy<Result>(
  job: Job<unknown>,
  extras: (Job<unknown> | undefined)[],
  result?: Result,
): Job<Result> {
  const running = extras.flatMap((extra) => (extra?.status === "running" && job.status === "done" ? [extra] : []));
  return { ...(running.length > 0 ? combineJobs([job, ...running]) : job), stale: job.stale, result };
}

/** All periods are computed together, so that switching is instant and scales can hold still across them. */
export function usePeriodRuns(): PeriodRuns {
  const periods = usePeriods();
  const active = useActivePeriod();
  const { estimator } = useSettings(connectedness);
  const [bootstrap] = useReplications();
  const names = ["Whole sample", ...periods.map(({ name }) => name)];
  const spans = [{ from: undefined, to: undefined }, ...periods.map(({ from, to }) => ({ from, to }))];
  const inView = active ? 1 + periods.indexOf(active) : 0;
  const jobs = useAnalyses(
    connectedness,
    spans.map((span) => ({ ...span, ...PLAIN_RUN })),
  );
  // The quantile VAR is too slow to draw again in periods that are not in view.
  const drawn = estimator === "quantile" ? [spans[inView]] : spans;
  const tested = useTested(drawn);
  const resampled = useAnalyses(
    connectedness,
    bootstrap === 0 ? [] : drawn.map((span) => ({ ...span, ...RESAMPLED_RUN, bootstrap })),
  );
  const extrasAt = (at: number): (Job<Connectedness> | undefined)[] =>
    [tested, resampled].map((all) => all[drawn.indexOf(spans[at])]);

  const results = jobs.map(({ result }, at) => result && withExtras(result, ...extrasAt(at)));
  const runs = results.flatMap((result, at): PeriodRun[] =>
    result ? [{ name: names[at], named: at > 0, result }] : [],
  );
  const combined = combineJobs(jobs);
  const extras = extrasAt(inView);
  return {
    ...{ active: jobs[inView], tested: extras[0], resampled: extras[1], jobs },
    complete: followedBy(jobs[inView], extras, results[inView]),
    job: followedBy(combined, [...tested, ...resampled], combined.result && runs),
    failures: jobs.flatMap(({ problem }, at) =>
      problem && at !== inView ? [{ name: names[at], message: problem.message }] : [],
    ),
  };
}

export function problemsOf({ failures }: PeriodRuns): string[] {
  return failures.map(({ name, message }) => `${name}: ${message}`);
}
