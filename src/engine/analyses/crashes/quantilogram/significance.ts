import { chiSquareUpperTail, gammaUpperTail } from "../../../numerics/distributions";
import { rejectionThreshold } from "../../../numerics/multiple-testing";
import type { PairSettings } from "./settings";

/** For each pair, its test and, from the bootstrap, the moments that Q would have without a link. */
export interface Verdicts {
  pValue: Float64Array;
  critical: Float64Array;
  mean: Float64Array;
  variance: Float64Array;
}

export type LinkRule = Pick<PairSettings, "test" | "correction" | "level">;

export function gammaTail(q: number, mean: number, variance: number): number {
  return gammaUpperTail(q, (mean * mean) / variance, variance / mean);
}

/** A finite sum for even degrees, which is several times quicker over the index's half a million pairs. */
function chiSquareTail(q: number, degrees: number): number {
  if (degrees % 2 === 1 || q > 1400) return chiSquareUpperTail(q, degrees);
  let term = Math.exp(-q / 2);
  let total = term;
  for (let power = 1; power < degrees / 2; power++) total += term *= q / 2 / power;
  return Math.min(1, total);
}

function chiSquareCritical(level: number, degrees: number): number {
  let [low, high] = [0, 200 + 4 * degrees];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (chiSquareTail(middle, degrees) > level) low = middle;
    else high = middle;
  }
  return high;
}

export function unknownVerdicts(pairs: number): Verdicts {
  const unknown = (): Float64Array => new Float64Array(pairs).fill(NaN);
  return { pValue: unknown(), critical: unknown(), mean: unknown(), variance: unknown() };
}

/** Q against χ²; all undefined if there is no test. */
export function chiSquareVerdicts(q: Float64Array, degrees: number, { test, level }: LinkRule): Verdicts {
  const verdicts = unknownVerdicts(q.length);
  if (test === "none") return verdicts;
  for (let cell = 0; cell < q.length; cell++) verdicts.pValue[cell] = chiSquareTail(q[cell], degrees);
  verdicts.critical.fill(chiSquareCritical(level, degrees));
  return verdicts;
}

export interface Links {
  /** 1 for a link, as a flat matrix. */
  linked: Uint8Array;
  linkCount: number;
  /** The largest p-value that makes a link. */
  passingLevel: number;
}

export function findLinks(pValue: Float64Array, rule: LinkRule): Links {
  const count = Math.round(Math.sqrt(pValue.length));
  const offDiagonal = pValue.slice();
  for (let bank = 0; bank < count; bank++) offDiagonal[bank * (count + 1)] = NaN;
  const untested = rule.test === "none";
  const highest = untested ? 1 : rejectionThreshold(offDiagonal, rule.level, rule.correction);
  const linked = new Uint8Array(pValue.length);
  let linkCount = 0;
  for (let cell = 0; cell < pValue.length; cell++) {
    if ((untested || pValue[cell] <= highest) && cell % (count + 1) !== 0) linkCount += linked[cell] = 1;
  }
  return { linked, linkCount, passingLevel: highest };
}

/** The share of pairs that an exact test would pass among independent banks. */
export function densityAllowed(count: number, { test, correction, level }: LinkRule): number {
  const tests = count * (count - 1);
  if (test === "none") return 1;
  if (correction !== "fdr") return correction === "none" ? level : level / tests;
  // The expected number of false discoveries among m independent tests: Σ k · level^k · m!/((m − k)! m^k).
  let expected = 0;
  for (let found = 1, term = level; found <= tests && term > 1e-18; term *= (level * (tests - found++)) / tests) {
    expected += found * term;
  }
  return expected / tests;
}
