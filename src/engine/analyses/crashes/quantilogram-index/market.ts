import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { indices, mean } from "../../../numerics/statistics";
import type { Draw } from "../quantilogram/rivals";
import type { SolvedWindow } from "./window";

/** Each by window. */
export type TwinHistory = Record<keyof NoiseFloor, number[]>;

export function twinHistory(solved: (SolvedWindow | undefined)[], key: keyof Draw, factor = 1): TwinHistory {
  const summaries = solved.map((window) => summariseFloor(window?.twins.map((draw) => factor * draw[key]) ?? []));
  const part = (end: keyof NoiseFloor): number[] => summaries.map((summary) => summary[end]);
  return { mean: part("mean"), low: part("low"), high: part("high") };
}

/**
 * Whether each window's score lies further above its twins' mean than any twin's does in any window. One window in twenty
 * leaves its own band by chance, so the band alone would mark some in every long history.
 */
export function windowsAboveMarket(solved: (SolvedWindow | undefined)[], twins: number): boolean[] {
  const excesses = solved.map((window) => {
    const scores = window ? [window.score, ...window.twins.map(({ score }) => score)] : [];
    const centre = mean(scores);
    return scores.map((score) => score - centre);
  });
  const largest = indices(twins).reduce(
    (most, twin) => Math.max(most, ...excesses.map((window) => window[twin + 1] || 0)),
    0,
  );
  return excesses.map(([own], at) => own > largest && (solved[at]?.score ?? 0) > 0);
}
