import { binomialInterval } from "../../numerics/binomial-interval";
import { selectRank } from "../../numerics/select";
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
  const floorA = -thresholdA;
  const floorB = -thresholdB;
  let crashesA = 0;
  for (let row = 0; row < n; row++) {
    const crashA = a[row] < floorA;
    const crashB = b[row] < floorB;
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

let scratch = new Float64Array();

/** Gives how many values it copied. */
function copyUpTo(values: Float64Array, bound: number, target: Float64Array): number {
  let count = 0;
  for (let row = 0, end = values.length; row < end; row++) if (values[row] <= bound) target[count++] = values[row];
  return count;
}

/** The loss that this share of the returns exceeds (type 7). It runs twice a pair, so it looks only at the tail. */
export function lossQuantile(returns: Float64Array, share: number): number {
  if (returns.length === 0) return NaN;
  const position = (returns.length - 1) * share;
  const below = Math.floor(position);
  const above = Math.min(returns.length - 1, below + 1);
  if (scratch.length < returns.length) scratch = new Float64Array(returns.length);
  // A thin sample says roughly where the tail ends; if it errs, everything is searched.
  const probes = returns.length >> 5;
  for (let index = 0; index < probes; index++) scratch[index] = returns[index << 5];
  const rank = Math.ceil(1.5 * share * probes) + 4;
  let count = copyUpTo(returns, rank < probes ? selectRank(scratch, rank, probes) : Infinity, scratch);
  if (count <= above) count = copyUpTo(returns, Infinity, scratch);
  const upper = selectRank(scratch, above, count);
  const lower = selectRank(scratch, below, above + 1);
  return -(lower + (position - below) * (upper - lower));
}
