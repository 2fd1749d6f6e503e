import type { MarketData } from "../../data/dataset";
import { lastOnOrBefore } from "../../data/dates";
import { columnOf } from "../../data/panel";
import { mean, quantile } from "../../numerics/statistics";

/** A series' values and the panel's rows that have them. */
export interface Present {
  series: string;
  rows: Int32Array;
  values: Float64Array;
}

export type Evidence = "cap" | "before" | "after" | "others";

export type Verdict =
  | { kind: "real"; evidence: Evidence[] }
  | { kind: "slip" }
  | { kind: "split"; ratio: number; capStill: boolean }
  | { kind: "unconfirmed"; capStill: boolean; isLast: boolean };

export interface Jump {
  /** The position among the series' values. */
  at: number;
  /** In logs. */
  move: number;
  verdict: Verdict;
}

/** A 3-for-2 split is the smallest common one. */
const SMALLEST_SPLIT = 1.45;
const SPLIT_SIZED = Math.log(SMALLEST_SPLIT);
const TIMES_THE_USUAL_MOVE = 12;
const SPLIT_RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100, 1000];
const NEAR_A_RATIO = 0.06;
const ROWS = { before: 10, after: 5, year: 250 };
/** Moves are wild at this multiple of the bank's usual one, and always at this size. */
const WILD = { times: 3, size: 0.05 };
/** The other banks' median move is a market's shock from this size. */
const MARKET_SHOCK = 0.03;
/** No company splits a share that has fallen to this share of its year's high. */
const DISTRESSED = 0.6;

function hasSplitSizedStep(prices: Float64Array): boolean {
  for (let at = 1; at < prices.length; at++)
    if (prices[at] > SMALLEST_SPLIT * prices[at - 1] || prices[at - 1] > SMALLEST_SPLIT * prices[at]) return true;
  return false;
}

function logMove(kind: MarketData["values"], value: number, previous: number): number {
  return kind === "prices" ? Math.log(value / previous) : kind === "returns" ? Math.log1p(value) : value;
}

/** The cap's own move between the same two dates; NaN unless it has both. */
function capMove({ caps }: MarketData, series: string, days: number[]): number {
  const column = columnOf(caps, series);
  const [from, to] = days.map((day) => {
    const row = caps ? lastOnOrBefore(caps.dates, day) : -1;
    return column && caps?.dates[row] === day && column[row] > 0 ? column[row] : NaN;
  });
  return Math.log(to / from);
}

function othersMove({ panel, values }: MarketData, series: string, previous: number, row: number): number {
  const moves = panel.columns
    .filter((_, at) => panel.names[at] !== series)
    .map((column) => logMove(values, column[row], column[previous]))
    .filter(Number.isFinite);
  return moves.length > 0 ? quantile(moves, 0.5) : 0;
}

/** The last level before a move, as a share of the highest in the year before it. */
function shareOfHigh(moves: Float64Array, at: number): number {
  let [level, high] = [0, 0];
  for (let back = at - 1; back >= Math.max(0, at - ROWS.year); back--) high = Math.max(high, (level -= moves[back]));
  return Math.exp(-high);
}

/**
 * A split leaves the cap where it was and the days around it calm, and a wrong value is undone at once.
 * A crash takes the cap along, comes amid wild days, or hits the other banks too.
 */
function verdictOn(
  data: MarketData,
  { series, rows }: Present,
  moves: Float64Array,
  at: number,
  usual: number,
): Verdict {
  const [move, size] = [moves[at], Math.abs(moves[at])];
  // A capped mean sees a panic that began only days ago, and a median is not swayed by one more fault.
  const sizesBefore = moves.subarray(Math.max(0, at - ROWS.before), at).map(Math.abs);
  const sizesAfter = moves.subarray(at + 1, at + 1 + ROWS.after).map(Math.abs);
  const before = sizesBefore.length > 0 ? mean(sizesBefore.map((each) => Math.min(each, 3 * WILD.size))) : 0;
  const after = sizesAfter.length > 0 ? quantile(sizesAfter, 0.5) : 0;
  const wild = Math.min(WILD.size, Math.max(WILD.times * usual, 0.02));
  const amidPanic = size < 6 * Math.max(before, sizesAfter.length > 2 ? after : 0);
  const previous = rows[Math.max(0, at - 1)];
  const cap = capMove(data, series, [data.panel.dates[previous], data.panel.dates[rows[at]]]);
  const others = othersMove(data, series, previous, rows[at]) * Math.sign(move);

  const isUndone = Math.abs(move + moves[at + 1]) < size / 4;
  const capStill = Math.abs(cap) < size / 3;
  if (isUndone && (capStill || (!amidPanic && others < size / 3))) return { kind: "slip" };
  const ratio = SPLIT_RATIOS.find((each) => Math.abs(Math.log(each) - size) < NEAR_A_RATIO + (each >= 100 ? 0.1 : 0));
  // Shares in distress are merged, and units change at any time, so wild days do not explain such steps.
  const isOutsized = move > Math.log(3) || (ratio !== undefined && ratio >= 100);
  const isUnlikeSplit = ratio === undefined || (move < 0 ? shareOfHigh(moves, at) < DISTRESSED : ratio < 2);
  const signs: Record<Evidence, boolean> = {
    cap: Math.abs(cap - move) < size / 3 && !(isOutsized && ratio !== undefined),
    before: before > wild && (amidPanic || (isUnlikeSplit && !isOutsized)),
    after: after > wild && (amidPanic || (!isOutsized && (isUnlikeSplit || after > 2 * before))),
    // When all fall alike by half or more, the currency has changed.
    others: others > MARKET_SHOCK && size < Math.log(3) && (size < Math.log(1.9) || others < 0.8 * size),
  };
  const evidence = (Object.keys(signs) as Evidence[]).filter((sign) => signs[sign]);
  // New shares hold a cap up while the price really falls, so a still cap alone proves nothing in a panic.
  if (evidence.length > 0 && !(capStill && (ratio !== undefined || !amidPanic))) return { kind: "real", evidence };
  if (ratio !== undefined && (capStill || sizesAfter.length > 0)) return { kind: "split", ratio, capStill };
  return { kind: "unconfirmed", capStill, isLast: sizesAfter.length === 0 };
}

/** The moves large enough to be a split, each with what the rest of the data says of it. */
export function jumpsOf(data: MarketData, own: Present): Jump[] {
  const { values } = own;
  if (data.values === "series" || (data.values === "prices" && !hasSplitSizedStep(values))) return [];
  const moves = values.map((value, at) => logMove(data.values, value, values[at - 1] ?? value));
  if (!moves.some((move) => Math.abs(move) > SPLIT_SIZED)) return [];
  const usual = moves.length < 8 ? 0 : quantile(moves.filter(Number.isFinite).map(Math.abs), 0.5);
  const limit = Math.max(SPLIT_SIZED, TIMES_THE_USUAL_MOVE * usual);
  const jumps: Jump[] = [];
  for (let at = 0; at < moves.length; at++) {
    if (!(Math.abs(moves[at]) > limit)) continue;
    const verdict = verdictOn(data, own, moves, at, usual);
    jumps.push({ at, move: moves[at], verdict });
    // A fault is no sign of panic for the jumps after it.
    if (verdict.kind === "slip") moves[at + 1] = 0;
    if (verdict.kind !== "real") moves[at] = 0;
  }
  return jumps;
}
