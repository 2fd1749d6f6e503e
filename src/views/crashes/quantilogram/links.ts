import { fixed } from "../../../charts/format";
import { linksOfMatrix, type NetworkLink } from "../../../charts/network/graph";
import type { Lead } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { useOption } from "../../../study/store";
import type { TailResult } from "./captions";

export interface TailLink extends NetworkLink {
  q: number;
  pValue: number;
  passes: boolean;
  /** The claim that its source leads its receiver holds. */
  leads: boolean;
}

/** The leads that hold, the surest first. */
export function testedLeads({ claims = [] }: Pick<TailResult, "claims">): Lead[] {
  return claims.filter(({ holds }) => holds).sort((a, b) => a.p - b.p);
}

const listed = new WeakMap<TailResult, TailLink[]>();

/** Every ordered pair, strongest first. */
export function pairsOf(result: TailResult): TailLink[] {
  const known = listed.get(result);
  if (known) return known;
  const places = new Map(result.series.map((ticker, at) => [ticker, at]));
  const leading = new Set(testedLeads(result).map(({ about }) => JSON.stringify([about.source, about.receiver])));
  const pairs = linksOfMatrix(result.series, result.rho[0], () => true).map((link) => {
    const cell = (matrix: number[][]): number => matrix[places.get(link.target) ?? 0][places.get(link.source) ?? 0];
    const leads = leading.has(JSON.stringify([link.source, link.target]));
    return { ...link, leads, q: cell(result.q), pValue: cell(result.pValue), passes: cell(result.links) === 1 };
  });
  pairs.sort((a, b) => b.weight - a.weight);
  listed.set(result, pairs);
  return pairs;
}

export function passingLinks(result: TailResult): TailLink[] {
  return pairsOf(result).filter(({ passes }) => passes);
}

/** Tested leads are drawn whatever the test and the threshold. */
export function drawnLinks(result: TailResult, threshold: number): TailLink[] {
  return pairsOf(result).filter(({ passes, leads, weight }) => leads || (passes && weight >= threshold));
}

/** Explains it if a pair fails the test although a weaker one passes. */
export function largerFailsNotes(result: TailResult): string[] {
  const { lags, test } = result.settings;
  const weakest = passingLinks(result).at(-1);
  const failing = pairsOf(result).find(({ passes }) => !passes);
  return weakest && failing && failing.weight > weakest.weight && (lags > 1 || test === "bootstrap")
    ? [
        `A larger ρ can fail where a smaller one passes: the test reads ${counted(lags, "lag")}` +
          `${test === "bootstrap" ? " against each pair's own spread" : ""}, and only the first is drawn.`,
      ]
    : [];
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
