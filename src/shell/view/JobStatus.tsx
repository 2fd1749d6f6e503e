import { useCallback, useSyncExternalStore, type ReactElement } from "react";
import { resolveRoles } from "../../engine/sample/roles";
import { listInWords } from "../../engine/words";
import type { Computation, Problem } from "../../study/computation";
import { withValue } from "../../study/settings";
import { changeChoices, currentStudy } from "../../study/store";
import type { Job } from "../../study/use-analysis";
import { forThePage } from "../wording";

function Progress({ computations }: { computations: Computation[] }): ReactElement {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stops = computations.map(({ progress }) => progress.subscribe(onChange));
      return () => stops.forEach((stop) => stop());
    },
    [computations],
  );
  const done = useSyncExternalStore(subscribe, () =>
    computations.reduce(
      (total, { state, progress }) => total + (state.status === "running" ? progress.getState() : 1),
      0,
    ),
  );
  return (
    <div className="progress">
      <progress aria-label="Computing" max={computations.length || 1} value={done > 0 ? done : undefined} />
      <button type="button" onClick={() => computations.forEach((computation) => computation.cancel())}>
        Cancel
      </button>
    </div>
  );
}

function leaveOut(banks: string[]): void {
  const { data, banks: table, choices } = currentStudy();
  const { series } = choices.shared;
  const chosen = Array.isArray(series) ? series.map(String) : resolveRoles({ ...data, banks: table }, {}).banks;
  const kept = chosen.filter((bank) => !banks.includes(bank));
  changeChoices((current) => ({ ...current, shared: withValue(current.shared, "series", kept) }));
}

export function ProblemNote({ problem }: { problem: Problem }): ReactElement {
  return (
    <p className="notice problem" role="alert">
      {forThePage(problem.message)}{" "}
      {problem.banks.length > 0 && (
        <button type="button" onClick={() => leaveOut(problem.banks)}>
          Leave out {listInWords(problem.banks, 3)}
        </button>
      )}
    </p>
  );
}

function durationInWords(seconds: number): string {
  return seconds < 100 ? `${5 * Math.max(1, Math.round(seconds / 5))} seconds` : `${Math.round(seconds / 60)} minutes`;
}

/** Progress with a way to cancel, or why there is no result and what to do about it. */
export function JobStatus({ job }: { job: Job<unknown> }): ReactElement | null {
  const start = (): void =>
    job.computations.filter(({ state }) => state.status !== "failed").forEach((computation) => computation.start());
  if (job.problem) return <ProblemNote problem={job.problem} />;
  if (job.status === "running") return <Progress computations={job.computations} />;
  if (job.status === "done") return null;
  return (
    <p className="notice" role="status">
      {job.hold
        ? `This will take about ${durationInWords(job.hold.seconds)}. `
        : `Cancelled.${job.result ? " What is shown is unfinished or from earlier settings." : ""} `}
      <button type="button" onClick={start}>
        {job.hold ? "Run it" : "Run again"}
      </button>{" "}
      {job.hold?.coarsen && (
        <button type="button" onClick={job.hold.coarsen}>
          Use coarser settings
        </button>
      )}
    </p>
  );
}
