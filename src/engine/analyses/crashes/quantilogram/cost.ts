import type { Cost } from "../../analysis";
import type { ScoreSettings } from "./settings";

const STEPS_PER_SECOND = 1.2e9;
const FEWEST_REPLICATIONS = 200;

/** The work of one replication from one source: each lag's tail is walked, and counted for 32 receivers at a time. */
export function stepsPerSource(banks: number, days: number, quantile: number, lags: number): number {
  return lags * (days * quantile * (2 + Math.ceil(banks / 32)) + banks);
}

/** For `periods` networks of `days` days each. */
export function networkCost(
  { banks, days, periods }: { banks: number; days: number; periods: number },
  { test, quantile, lags, replications, placebo, twins }: ScoreSettings,
): Cost<{ test: "chi-square"; replications: number; twins: number }> {
  const perReplication = banks * stepsPerSource(banks, days, quantile, lags) + 20 * days;
  const perEstimate = banks * (60 * days + banks * (600 + lags * (10 + 3 * days * quantile ** 2)));
  const resampling = test === "bootstrap" ? (periods * replications * perReplication) / STEPS_PER_SECOND : 0;
  const seconds = resampling + (periods * (1 + placebo + twins) * perEstimate) / STEPS_PER_SECOND;
  if (resampling < seconds / 2) return { seconds, coarser: twins > 0 ? { twins: 0 } : undefined };
  const affordable = 100 * Math.floor((replications * 8) / seconds / 100);
  return {
    seconds,
    coarser: affordable >= FEWEST_REPLICATIONS ? { replications: affordable } : { test: "chi-square" },
  };
}
