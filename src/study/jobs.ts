import { sum } from "../engine/numerics/statistics";
import type { Status } from "./computation";
import type { Job } from "./use-analysis";

const PRECEDENCE: Status[] = ["running", "held", "cancelled", "done", "failed"];

/** Several jobs behind one figure. It has a result as soon as any has, and fails only if all do. */
export function combineJobs<Results extends unknown[]>(
  jobs: readonly [...{ [At in keyof Results]: Job<Results[At]> }],
): Job<{ [At in keyof Results]: Results[At] | undefined }> {
  const all = jobs as readonly Job<unknown>[];
  const status = PRECEDENCE.find((candidate) => all.some((job) => job.status === candidate)) ?? "done";
  const hasResult = all.length === 0 || all.some((job) => job.result !== undefined);
  const holds = all.flatMap(({ hold }) => hold ?? []);
  return {
    status,
    result: hasResult
      ? (all.map((job) => job.result) as { [At in keyof Results]: Results[At] | undefined })
      : undefined,
    stale: all.some((job) => job.stale),
    problem: status === "failed" ? all[0].problem : undefined,
    computations: all.flatMap((job) => job.computations),
    hold:
      holds.length > 0
        ? { seconds: sum(holds.map(({ seconds }) => seconds)), coarsen: holds.find(({ coarsen }) => coarsen)?.coarsen }
        : undefined,
  };
}

/** For a figure that needs no computation. */
export function finishedJob<Result>(result: Result): Job<Result> {
  return { status: "done", result, stale: false, computations: [] };
}
