import { normalCdf } from "./distributions";
import { averageRanks, sum } from "./statistics";

export interface RankSum {
  /** Mann and Whitney's count of pairings in which the first sample is the larger, ties counting half. */
  u: number;
  /** Two-sided. */
  p: number;
  /** One-sided: against the first sample being the larger, and against its being the smaller. */
  pGreater: number;
  pLess: number;
}

const EXACT_BELOW = 50;

/** P(U ≤ limit) when all orderings are equally likely. */
function exactLowerTail(limit: number, firstCount: number, secondCount: number): number {
  // After `first` rounds, chances[second][u] is P(U = u) for samples of those sizes.
  const chances = Array.from({ length: secondCount + 1 }, () => new Float64Array(limit + 1).fill(1, 0, 1));
  for (let first = 1; first <= firstCount; first++) {
    for (let second = 1; second <= secondCount; second++) {
      const firstOnTop = first / (first + second);
      for (let u = limit; u >= 0; u--) {
        const beaten = u >= second ? chances[second][u - second] : 0;
        chances[second][u] = firstOnTop * beaten + (1 - firstOnTop) * chances[second - 1][u];
      }
    }
  }
  return sum(chances[secondCount]);
}

/** Wilcoxon's test: exact without ties and under 50 a side, else normal with tie and continuity corrections. */
export function rankSumTest(first: number[], second: number[]): RankSum {
  const pairings = first.length * second.length;
  if (pairings === 0) return { u: NaN, p: NaN, pGreater: NaN, pLess: NaN };
  const ranks = averageRanks([...first, ...second]);
  const u = sum(ranks.slice(0, first.length)) - (first.length * (first.length + 1)) / 2;
  const count = ranks.length;
  const isExact = new Set(ranks).size === count && Math.max(first.length, second.length) < EXACT_BELOW;
  // The ranks' own spread carries the tie correction.
  const spread = sum(ranks.map((rank) => (rank - (count + 1) / 2) ** 2));
  const deviation = Math.sqrt((pairings * spread) / (count * (count - 1)));
  const lowerTail = (limit: number): number =>
    isExact
      ? Math.min(1, exactLowerTail(limit, first.length, second.length))
      : normalCdf((limit + 0.5 - pairings / 2) / deviation);
  const [pGreater, pLess] = [lowerTail(pairings - u), lowerTail(u)];
  return { u, p: Math.min(1, 2 * Math.min(pGreater, pLess)), pGreater, pLess };
}
