import { useMemo } from "react";
import { tvp, type RollingSettings } from "../../../engine/analyses/spillovers";
import { useAnalysis, useSettings, type Job } from "../../../study/use-analysis";
import type { TimeVarying } from "./captions";

export interface TimeVaryingJobs {
  /** Done as soon as the filter is, and later replaced by the run with the twin and floor. */
  plain: Job<TimeVarying>;
  /** The same, but running until those have come. */
  compared: Job<TimeVarying>;
  /** The twin and floor, while they wait for the user's word. */
  waiting?: Job<TimeVarying>;
  /** What makes rolling windows measure the same thing on the same banks. Groups have no such windows. */
  alike?: Partial<RollingSettings>;
}

/** The twin and floor rerun the filter a dozen times, so they are a job of their own, which may ask first. */
export function useTimeVarying(isWanted: boolean): TimeVaryingJobs {
  const { twins, placebo, lags, approach, decomposition, level } = useSettings(tvp);
  const plain = useAnalysis(tvp, isWanted ? { twins: 0, placebo: 0 } : null);
  const hasDraws = plain.status === "done" && twins + placebo > 0;
  const drawn = useAnalysis(tvp, hasDraws ? {} : null);
  const isDrawing = hasDraws && drawn.status === "running";
  const compared = useMemo(() => {
    if (hasDraws && drawn.status === "done") return drawn;
    return isDrawing ? { ...drawn, result: plain.result, stale: false } : plain;
  }, [plain, drawn, hasDraws, isDrawing]);
  const model = { lags, approach, decomposition, estimator: "least-squares", bands: undefined } as const;
  return {
    ...{
      plain: compared.status === "done" ? compared : plain,
      compared,
      waiting: hasDraws && !isDrawing && drawn.status !== "done" ? drawn : undefined,
    },
    alike: level === "groups" ? undefined : { ...model, fixedBanks: true },
  };
}
