import { sorted } from "../../../numerics/statistics";

export interface StabilityCurve {
  /** Entry k is the (k + 1)-th largest of both banks' losses together. */
  thresholds: number[];
  /** The measure with that threshold. The first is undefined: no loss exceeds the largest. */
  measures: number[];
}

export interface Suggestion {
  threshold: number;
  /** The stretch's ranks, counted from 1 for the largest loss. */
  firstRank: number;
  lastRank: number;
  /** The measure's highest less its lowest value in the stretch. */
  spread: number;
}

/** Below this rank one more crash moves the measure by over three points. */
const LOWEST_RANK = 30;
/** About the measure's standard error at 70 crashes. A tighter limit is met only where losses are no longer extreme. */
export const STABLE_SPREAD = 0.05;

export function stabilityCurve(a: Float64Array, b: Float64Array, rankCount: number): StabilityCurve {
  const worse = sorted(a.map((value, row) => Math.min(value, b[row])));
  const better = sorted(a.map((value, row) => Math.max(value, b[row])));
  const curve: StabilityCurve = { thresholds: [], measures: [] };
  // The two lists merge into all the returns in order; `both` and `either` lag behind where there are ties.
  let [nextWorse, nextBetter, either, both] = [0, 0, 0, 0];
  for (let rank = 0; rank < rankCount; rank++) {
    const level = worse[nextWorse] <= better[nextBetter] ? worse[nextWorse++] : better[nextBetter++];
    while (worse[either] < level) either++;
    while (better[both] < level) both++;
    curve.thresholds.push(-level);
    curve.measures.push(1 + both / either);
  }
  return curve;
}

/**
 * The middle of the first stretch over which the number of crashes doubles while the measure keeps within
 * `STABLE_SPREAD`, or else of the flattest such stretch. Undefined if the curve is too short to hold one.
 */
export function suggestThreshold({ thresholds, measures }: StabilityCurve): Suggestion | undefined {
  let best: Suggestion | undefined;
  for (let firstRank = LOWEST_RANK; thresholds[2 * firstRank - 1] > 0; firstRank++) {
    const stretch = measures.slice(firstRank - 1, 2 * firstRank);
    const spread = Math.max(...stretch) - Math.min(...stretch);
    if (!(spread < (best?.spread ?? Infinity))) continue;
    const threshold = Number(thresholds[Math.round(1.5 * firstRank) - 1].toPrecision(2));
    best = { threshold, firstRank, lastRank: 2 * firstRank, spread };
    if (spread <= STABLE_SPREAD) break;
  }
  return best;
}
