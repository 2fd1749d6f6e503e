import { randomNormal, type Random } from "../../../numerics/random";
import { correlation, mean, standardDeviation } from "../../../numerics/statistics";

export interface Moments {
  n: number;
  means: [number, number];
  deviations: [number, number];
  correlation: number;
}

export type Law = "normal" | "student";

export function momentsOf(a: Float64Array, b: Float64Array): Moments {
  return {
    n: a.length,
    means: [mean(a), mean(b)],
    deviations: [standardDeviation(a), standardDeviation(b)],
    correlation: correlation(a, b),
  };
}

/** One over the root of a χ²(3), which turns a standard normal into a Student-t(3) of unit variance. */
function studentScale(random: Random): number {
  return 1 / Math.sqrt(randomNormal(random) ** 2 - 2 * Math.log(1 - random()));
}

/** A sample from the bivariate normal or Student-t(3) law with these means, variances and correlation. */
export function simulatePair(moments: Moments, law: Law, random: Random): { a: Float64Array; b: Float64Array } {
  const { n, means, deviations } = moments;
  const shared = moments.correlation || 0;
  const own = Math.sqrt(Math.max(0, 1 - shared * shared));
  const [a, b] = [new Float64Array(n), new Float64Array(n)];
  for (let row = 0; row < n; row++) {
    const scale = law === "student" ? studentScale(random) : 1;
    const shock = randomNormal(random);
    a[row] = means[0] + deviations[0] * scale * shock;
    b[row] = means[1] + deviations[1] * scale * (shared * shock + own * randomNormal(random));
  }
  return { a, b };
}
