// One replication of the cross-quantilogram's bootstrap. A replication is a weight for each day: how often it was
// drawn. Nothing is sorted or copied again: a tail is the start of the series' presorted days.
// Receivers come in blocks of 32, as four vectors of 16-bit counts.
import { at } from "./shared/vectors";

let days = 0;
let width = 0;
let weights: usize = 0;
let orders: usize = 0;
let tieEnds: usize = 0;
let hitMasks: usize = 0;
let depths: usize = 0;
let receiverTerms: usize = 0;
let tailDays: usize = 0;
let counts: usize = 0;
let rowCount = 0;
/** What the last `tailDepth` found the tail to weigh. */
let tailWeight = 0;

function wordAt(base: usize, index: i32): usize {
  return base + (usize(index) << 2);
}

function word(base: usize, index: i32): i32 {
  return load<i32>(wordAt(base, index));
}

/** The regions are described in quantilogram-workspace.ts. */
export function attach(
  dayCount: i32,
  receiverWidth: i32,
  weightsAt: usize,
  ordersAt: usize,
  tieEndsAt: usize,
  hitMasksAt: usize,
  depthsAt: usize,
  receiverTermsAt: usize,
  tailDaysAt: usize,
  countsAt: usize,
): void {
  days = dayCount;
  width = receiverWidth;
  weights = weightsAt;
  orders = ordersAt;
  tieEnds = tieEndsAt;
  hitMasks = hitMasksAt;
  depths = depthsAt;
  receiverTerms = receiverTermsAt;
  tailDays = tailDaysAt;
  counts = countsAt;
}

/** Row r is the day r + lags, with the days before it. Other days weigh nothing. */
export function weighRows(rows: usize, count: i32, lags: i32): void {
  rowCount = count;
  memory.fill(weights, 0, usize(days) << 2);
  for (let index = 0; index < count; index++) {
    const place = wordAt(weights, word(rows, index) + lags);
    store<i32>(place, load<i32>(place) + 1);
  }
}

/** How many of the presorted days are at or below the resampled value of this rank, at this lag. */
function tailDepth(series: i32, lag: i32, rank: i32): i32 {
  const order = wordAt(orders, series * days);
  const lagged = wordAt(weights, lag);
  let depth = 0;
  let weight = 0;
  while (weight <= rank) weight += word(lagged, word(order, depth++));
  const end = word(tieEnds, series * days + depth - 1);
  while (depth < end) weight += word(lagged, word(order, depth++));
  tailWeight = weight;
  return depth;
}

function inverseNorm(hits: f64, quantile: f64): f64 {
  return 1 / Math.sqrt(hits * (1 - 2 * quantile) + f64(rowCount) * quantile * quantile);
}

/** A tail moves little between replications, so only the days at its edge are marked or cleared. */
export function markReceiver(series: i32, rank: i32, quantile: f64): void {
  const depth = tailDepth(series, 0, rank);
  const before = word(depths, series);
  const mask: i32 = depth > before ? -1 : 0;
  for (let place = min(depth, before), end = max(depth, before); place < end; place++) {
    store<i16>(hitMasks + (usize(word(orders, series * days + place) * width + series) << 1), mask);
  }
  store<i32>(wordAt(depths, series), depth);
  store<f64>(at(receiverTerms, series), f64(tailWeight) - f64(rowCount) * quantile);
  store<f64>(at(receiverTerms, width + series), quantile);
  store<f64>(at(receiverTerms, 2 * width + series), inverseNorm(f64(tailWeight), quantile));
}

/** For every receiver, the weight of the days on which it is hit `lag` days after the source. */
function countJointHits(source: i32, lag: i32, rank: i32): void {
  const depth = tailDepth(source, lag, rank);
  let drawn = 0;
  for (let place = 0; place < depth; place++) {
    const day = word(orders, source * days + place) + lag;
    store<i32>(wordAt(tailDays, drawn), day);
    drawn += i32(word(weights, day) > 0);
  }
  const stride = usize(width) << 1;
  for (let block: usize = 0; block < stride; block += 64) {
    let first = i16x8.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let index = 0; index < drawn; index++) {
      const day = word(tailDays, index);
      const weight = v128.load16_splat(wordAt(weights, day));
      const masks = hitMasks + usize(day) * stride + block;
      first = i16x8.add(first, v128.and(weight, v128.load(masks)));
      second = i16x8.add(second, v128.and(weight, v128.load(masks, 16)));
      third = i16x8.add(third, v128.and(weight, v128.load(masks, 32)));
      fourth = i16x8.add(fourth, v128.and(weight, v128.load(masks, 48)));
    }
    v128.store(counts + block, first);
    v128.store(counts + block, second, 16);
    v128.store(counts + block, third, 32);
    v128.store(counts + block, fourth, 48);
  }
}

/** From one source at one lag to every receiver: deviations = ρ* − estimates, and statistics += factor × their squares. */
export function deviate(
  source: i32,
  lag: i32,
  rank: i32,
  quantile: f64,
  factor: f64,
  receivers: i32,
  estimates: usize,
  deviations: usize,
  statistics: usize,
): void {
  countJointHits(source, lag, rank);
  const sourceQuantile = f64x2.splat(quantile);
  const sourceHits = f64x2.splat(f64(tailWeight));
  const sourceScale = f64x2.splat(inverseNorm(f64(tailWeight), quantile));
  const factors = f64x2.splat(factor);
  for (let receiver = 0; receiver < receivers; receiver += 2) {
    const joint = f64x2.convert_low_i32x4_s(v128.load16x4_u(counts + (usize(receiver) << 1)));
    const byChance = f64x2.add(
      f64x2.mul(sourceQuantile, v128.load(at(receiverTerms, receiver))),
      f64x2.mul(sourceHits, v128.load(at(receiverTerms, width + receiver))),
    );
    const scale = f64x2.mul(sourceScale, v128.load(at(receiverTerms, 2 * width + receiver)));
    const deviation = f64x2.sub(f64x2.mul(f64x2.sub(joint, byChance), scale), v128.load(at(estimates, receiver)));
    v128.store(at(deviations, receiver), deviation);
    const place = at(statistics, receiver);
    v128.store(place, f64x2.add(v128.load(place), f64x2.mul(factors, f64x2.mul(deviation, deviation))));
  }
}
