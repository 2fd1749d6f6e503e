import betaQuantile from "@stdlib/stats-base-dists-beta-quantile";

/** Clopper and Pearson's exact interval for a probability. NaN without a trial. */
export function binomialInterval(successes: number, trials: number, confidence: number): [low: number, high: number] {
  if (trials === 0) return [NaN, NaN];
  const tail = (1 - confidence) / 2;
  return [
    successes === 0 ? 0 : betaQuantile(tail, successes, trials - successes + 1),
    successes === trials ? 1 : betaQuantile(1 - tail, successes + 1, trials - successes),
  ];
}
