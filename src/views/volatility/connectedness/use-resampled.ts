import { connectedness } from "../../../engine/analyses/spillovers";
import { useAnalyses, type Job } from "../../../study/use-analysis";
import { RESAMPLED_RUN, useReplications, type Connectedness } from "./period-runs";

/** The period's bootstrap, with the settings of the Spillovers view, so that the views share one run. */
export function useResampled(wanted: boolean): Job<Connectedness> | undefined {
  const [bootstrap] = useReplications();
  const resampling = { ...RESAMPLED_RUN, bootstrap };
  return useAnalyses(connectedness, wanted && bootstrap > 0 ? [resampling] : []).at(0);
}
