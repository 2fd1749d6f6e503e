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

let crashRows = new Int32Array();
let crashKinds = new Uint8Array();
const [CRASH_A, CRASH_B] = [1, 2];

/** Notes each crash's place among the rows that have returns, and who crashed. */
function listCrashes(a: Float64Array, b: Float64Array, floorA: number, floorB: number): { n: number; either: number } {
  if (crashRows.length < a.length) [crashRows, crashKinds] = [new Int32Array(a.length), new Uint8Array(a.length)];
  let holes = 0;
  let either = 0;
  for (let row = 0, end = a.length; row < end; row++) {
    if (a[row] >= floorA && b[row] >= floorB) continue;
    if (Number.isNaN(a[row])) {
      holes++;
      continue;
    }
    crashRows[either] = row - holes;
    crashKinds[either] = (a[row] < floorA ? CRASH_A : 0) | (b[row] < floorB ? CRASH_B : 0);
    if (crashKinds[either] > 0) either++;
  }
  return { n: a.length - holes, either };
}

const [bothIn, eitherIn, without] = [0, 1, 2].map(() => new Float64Array(BLOCKS));

/** Counts the days on which the returns `a` and `b` are losses above their thresholds. Rows that both lack are skipped. */
export function jointCrashes(a: Float64Array, b: Float64Array, thresholdA: number, thresholdB: number): JointCrashes {
  const { n, either } = listCrashes(a, b, -thresholdA, -thresholdB);
  bothIn.fill(0);
  eitherIn.fill(0);
  let crashesA = 0;
  for (let crash = 0; crash < either; crash++) {
    const block = Math.floor((BLOCKS * crashRows[crash]) / n);
    eitherIn[block]++;
    if (crashKinds[crash] & CRASH_A) crashesA++;
    if (crashKinds[crash] === (CRASH_A | CRASH_B)) bothIn[block]++;
  }
  const both = sum(bothIn);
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
  let count = 0;
  let present = values.length;
  for (let row = 0, end = values.length; row < end; row++) {
    if (values[row] > bound) continue;
    if (Number.isNaN(values[row])) present--;
    else target[count++] = values[row];
  }
  return { count, present };
}

/** A thin sample says roughly where the tail ends. */
function likelyEndOfTail(returns: Float64Array, share: number): number {
  let probes = 0;
  for (let row = 0; row < returns.length; row += 32) if (!Number.isNaN(returns[row])) scratch[probes++] = returns[row];
  const rank = Math.ceil(1.5 * share * probes) + 4;
  return rank < probes ? selectRank(scratch, rank, probes) : Infinity;
}

/** The loss that this share of the returns exceeds (type 7). It runs twice a pair, so it looks only at the tail. */
export function lossQuantile(returns: Float64Array, share: number): number {
  if (scratch.length < returns.length) scratch = new Float64Array(returns.length);
  const tail = copyUpTo(returns, likelyEndOfTail(returns, share), scratch);
  if (tail.present === 0) return NaN;
  const position = (tail.present - 1) * share;
  const below = Math.floor(position);
  const above = Math.min(tail.present - 1, below + 1);
  const { count } = tail.count > above ? tail : copyUpTo(returns, Infinity, scratch);
  const upper = selectRank(scratch, above, count);
  const lower = selectRank(scratch, below, above + 1);
  return -(lower + (position - below) * (upper - lower));
}
