import { lowRows } from "../../../kernels/low-rows";
import { binomialInterval } from "../../../numerics/binomial-interval";
import { selectRank } from "../../../numerics/select";
import { sum } from "../../../numerics/statistics";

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

function countMissing(values: Float64Array, rows: Int32Array): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (Number.isNaN(values[rows[at]])) count++;
  return count;
}

const [bothIn, eitherIn, without] = [0, 1, 2].map(() => new Float64Array(BLOCKS));

/** Counts the days on which the returns `a` and `b` are losses above their thresholds. Rows that both lack are skipped. */
export function jointCrashes(a: Float64Array, b: Float64Array, thresholdA: number, thresholdB: number): JointCrashes {
  const rows = lowRows(a, -thresholdA, b, -thresholdB);
  const n = a.length - countMissing(a, rows);
  bothIn.fill(0);
  eitherIn.fill(0);
  let crashesA = 0;
  for (let at = 0, skipped = 0; at < rows.length; at++) {
    const row = rows[at];
    if (Number.isNaN(a[row])) skipped++;
    const crashA = a[row] < -thresholdA;
    const crashB = b[row] < -thresholdB;
    if (!crashA && !crashB) continue;
    const block = Math.floor((BLOCKS * (row - skipped)) / n);
    eitherIn[block]++;
    if (crashA) crashesA++;
    if (crashA && crashB) bothIn[block]++;
  }
  const [both, either] = [sum(bothIn), sum(eitherIn)];
  for (let block = 0; block < BLOCKS; block++) without[block] = 1 + (both - bothIn[block]) / (either - eitherIn[block]);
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

/** Copies the values up to the bound, and counts them and all that are not missing. */
function copyUpTo(values: Float64Array, bound: number, target: Float64Array): { count: number; present: number } {
  const rows = lowRows(values, bound);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (!Number.isNaN(values[rows[at]])) target[count++] = values[rows[at]];
  return { count, present: values.length - (rows.length - count) };
}

/** A thin sample says roughly where the tail ends. */
function likelyEndOfTail(returns: Float64Array, share: number): number {
  let probes = 0;
  for (let row = 0; row < returns.length; row += 32) if (!Number.isNaN(returns[row])) scratch[probes++] = returns[row];
  const rank = Math.ceil(1.5 * share * probes) + 4;
  return rank < probes ? selectRank(scratch, rank, probes) : Infinity;
}

/**
 * The loss that this share of the returns exceeds (type 7). It runs twice a pair, so it looks only at the tail.
 * A `guess`, such as the bank's answer in another pair, changes only the time that it takes.
 */
export function lossQuantile(returns: Float64Array, share: number, guess = NaN): number {
  if (scratch.length < returns.length) scratch = new Float64Array(returns.length);
  const tail = copyUpTo(returns, guess > 0 ? -0.9 * guess : likelyEndOfTail(returns, share), scratch);
  if (tail.present === 0) return NaN;
  const position = (tail.present - 1) * share;
  const below = Math.floor(position);
  const above = Math.min(tail.present - 1, below + 1);
  if (tail.count <= above && guess > 0) return lossQuantile(returns, share);
  const { count } = tail.count > above ? tail : copyUpTo(returns, Infinity, scratch);
  const upper = selectRank(scratch, above, count);
  const lower = selectRank(scratch, below, above + 1);
  return -(lower + (position - below) * (upper - lower));
}
