import { binomialInterval } from "../../numerics/binomial-interval";
import { sum } from "../../numerics/statistics";

export type Range = [low: number, high: number];

export interface JointCrashes {
  n: number;
  both: number;
  either: number;
  /** The expected number of crashes, given at least one: 1 + both/either. */
  measure: number;
  /** The paper's range. Null if a block holds every crash. */
  jackknife: Range | null;
  /** Exact binomial, 90%. */
  interval: Range | null;
  /** The measure of two independent banks that crash as often as these. */
  chance: number;
}

const BLOCKS = 20;
const CONFIDENCE = 0.9;

/** Thousands of pairs share a few hundred counts, and the beta quantile is slow. */
const intervals = new Map<string, Range>();
const MOST_INTERVALS = 50_000;

function intervalOf(both: number, either: number): Range {
  const key = `${both}/${either}`;
  const known = intervals.get(key) ?? binomialInterval(both, either, CONFIDENCE);
  if (intervals.size >= MOST_INTERVALS) intervals.clear();
  intervals.set(key, known);
  return [1 + known[0], 1 + known[1]];
}

/** Counts the days on which the returns `a` and `b` are losses above their thresholds. */
export function jointCrashes(a: Float64Array, b: Float64Array, thresholdA: number, thresholdB: number): JointCrashes {
  const n = a.length;
  const bothIn = new Int32Array(BLOCKS);
  const eitherIn = new Int32Array(BLOCKS);
  let crashesA = 0;
  for (let row = 0; row < n; row++) {
    const crashA = a[row] < -thresholdA;
    const crashB = b[row] < -thresholdB;
    if (!crashA && !crashB) continue;
    const block = Math.floor((BLOCKS * row) / n);
    eitherIn[block]++;
    if (crashA) crashesA++;
    if (crashA && crashB) bothIn[block]++;
  }
  const [both, either] = [sum(bothIn), sum(eitherIn)];
  const without = new Float64Array(BLOCKS).map((_, block) => 1 + (both - bothIn[block]) / (either - eitherIn[block]));
  without.sort();
  const expectedBoth = (crashesA * (both + either - crashesA)) / n;
  return {
    n,
    both,
    either,
    measure: 1 + both / either,
    jackknife: without.includes(NaN) ? null : [without[1], without[BLOCKS - 2]],
    interval: either > 0 ? intervalOf(both, either) : null,
    chance: 1 + expectedBoth / (both + either - expectedBoth),
  };
}

/** The loss that this share of the returns exceeds (type 7). Sorts only the tail, since it runs twice a pair. */
export function lossQuantile(returns: Float64Array, share: number): number {
  const position = (returns.length - 1) * share;
  const below = Math.floor(position);
  const needed = Math.min(returns.length, below + 2);
  // A thin sample says roughly where the tail ends; if it errs, everything is sorted.
  const probe = Float64Array.from({ length: returns.length >> 5 }, (_, index) => returns[index << 5]).sort();
  const bound = probe[Math.ceil(1.5 * share * probe.length) + 4] ?? Infinity;
  const beyond: number[] = [];
  for (let row = 0; row < returns.length; row++) if (returns[row] <= bound) beyond.push(returns[row]);
  const tail = new Float64Array(beyond.length >= needed ? beyond : returns).sort();
  return -(tail[below] + (position - below) * (tail[needed - 1] - tail[below]));
}
