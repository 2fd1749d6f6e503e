import { useMemo, useRef } from "react";
import type { Job } from "../../../study/use-analysis";
import type { Rolling } from "./captions";

/** The job with its last full result in place of a sketch, which only the main chart is worth redrawing for. */
export function useUnsketched(job: Job<Rolling>): Job<Rolling> {
  const full = useRef<Rolling>(undefined);
  const { result, stale, status, problem, hold } = job;
  const [computation] = job.computations;
  if (!result?.isSketch) full.current = result;
  const shown = full.current ?? result;
  const isStale = stale || shown !== result;
  return useMemo(
    () => ({ result: shown, stale: isStale, status, problem, hold, computations: computation ? [computation] : [] }),
    [shown, isStale, status, problem, hold, computation],
  );
}
