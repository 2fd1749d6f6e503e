import { fixed } from "../../../charts/format";
import { linksOfMatrix, type NetworkLink } from "../../../charts/network/graph";
import { useOption } from "../../../study/store";
import type { TailResult } from "./captions";

export interface TailLink extends NetworkLink {
  q: number;
  pValue: number;
  passes: boolean;
}

const listed = new WeakMap<TailResult, TailLink[]>();

/** Every ordered pair, strongest first. */
export function pairsOf(result: TailResult): TailLink[] {
  const known = listed.get(result);
  if (known) return known;
  const places = new Map(result.series.map((ticker, at) => [ticker, at]));
  const pairs = linksOfMatrix(result.series, result.rho[0], () => true).map((link) => {
    const cell = (matrix: number[][]): number => matrix[places.get(link.target) ?? 0][places.get(link.source) ?? 0];
    return { ...link, q: cell(result.q), pValue: cell(result.pValue), passes: cell(result.links) === 1 };
  });
  pairs.sort((a, b) => b.weight - a.weight);
  listed.set(result, pairs);
  return pairs;
}

export function passingLinks(result: TailResult): TailLink[] {
  return pairsOf(result).filter(({ passes }) => passes);
}

export interface DrawnLinks {
  links: TailLink[];
  /** Set when nothing qualifies and the nearest misses are drawn instead. */
  missed?: "test" | "threshold";
}

const NEAR_MISSES = 10;

export function drawnLinks(result: TailResult, threshold: number): DrawnLinks {
  const passing = passingLinks(result);
  const links = passing.filter(({ weight }) => weight >= threshold);
  if (links.length > 0) return { links };
  if (passing.length > 0) return { links: passing.slice(0, NEAR_MISSES), missed: "threshold" };
  const nearest = pairsOf(result).toSorted((a, b) => a.pValue - b.pValue);
  return { links: nearest.slice(0, NEAR_MISSES), missed: "test" };
}

export interface Threshold {
  value: number;
  /** It follows the paper's rule, and not the slider. */
  byRule: boolean;
  text: string;
  set(value: number | undefined): void;
}

/** The cut that all periods share: the slider's, or else the paper's from the first of `results` that has one. */
export function useThreshold(key: string, results: (TailResult | undefined)[]): Threshold {
  const [chosen, set] = useOption(key, NaN);
  const byRule = Number.isNaN(chosen);
  const value = byRule ? (results.map((result) => result?.threshold).find(Number.isFinite) ?? 0) : chosen;
  return { value, byRule, text: fixed(3)(value), set };
}
