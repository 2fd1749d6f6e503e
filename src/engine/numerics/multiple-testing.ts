export const CORRECTIONS = ["none", "bonferroni", "fdr"] as const;

/** `fdr` is Benjamini and Hochberg's (1995) step-up rule. */
export type Correction = (typeof CORRECTIONS)[number];

/**
 * A test rejects if its p-value is at most the value returned.
 * A NaN, such as a matrix's diagonal, is a test that was not made: it does not count, and never rejects.
 */
export function rejectionThreshold(pValues: ArrayLike<number>, level: number, correction: Correction): number {
  if (correction === "none") return level;
  const made = Float64Array.from(pValues).filter((pValue) => !Number.isNaN(pValue));
  const cutAt = (rank: number): number => (level * rank) / Math.max(1, made.length);
  if (correction === "bonferroni") return cutAt(1);
  const rejected = made.sort().findLastIndex((pValue, position) => pValue <= cutAt(position + 1)) + 1;
  return cutAt(Math.max(1, rejected));
}
