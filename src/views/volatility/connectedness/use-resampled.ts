import { connectedness } from "../../../engine/analyses/spillovers";
import { useAnalyses, type Job } from "../../../study/use-analysis";
import { useReplications, type Connectedness } from "./period-runs";

/** The period's bootstrap, with the settings of the Spillovers view, so that the views share one run. */
export function useResampled(wanted: boolean): Job<Connectedness> | undefined {
  const [bootstrap] = useReplications();
  const resampling = { bootstrap, placebo: 0, bands: undefined, quantiles: undefined };
  return useAnalyses(connectedness, wanted && bootstrap > 0 ? [resampling] : []).at(0);
}
