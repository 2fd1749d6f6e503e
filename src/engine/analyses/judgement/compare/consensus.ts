import { averageRanks, correlation, descendingOrder, mean, standardDeviation } from "../../../numerics/statistics";
import { BANK_MEASURES, type ByBank, type MethodId } from "./bank-measures";

/** Its lists are over all the banks compared, NaN for one that the method leaves out. */
export interface MethodRanking {
  id: MethodId;
  name: string;
  meaning: string;
  values: number[];
  /** From 1 for the highest value; ties share their mean rank. */
  ranks: number[];
  /** How many banks it ranks. */
  count: number;
  /** It favours large banks by construction. */
  bySize?: boolean;
  /** Why it ranks none. */
  problem?: string;
}

export interface Consensus {
  /** The mean of the bank's standings, from 0 (last everywhere) to 100. NaN if under half of the methods rank it. */
  score: number[];
  rank: number[];
  /** The standard deviation of its standings. */
  spread: number[];
  /** The 5% and 95% points of a score if every method ranked at random. */
  chance: { low: number; high: number };
}

export interface Disagreement {
  series: string;
  spread: number;
  highest: { method: MethodId; rank: number };
  lowest: { method: MethodId; rank: number };
}

export interface Rankings {
  series: string[];
  methods: MethodRanking[];
  consensus: Consensus;
  /** Spearman's, over the banks that both methods rank; and what random ranks stay within 95% of the time. */
  rankCorrelations: { values: number[][]; chance: number[][]; mean: number };
  /** The widest spread first. */
  disagreements: Disagreement[];
}

/** The standard deviation of a standing drawn at random. */
export const RANDOM_SPREAD = 100 / Math.sqrt(12);
const NORMAL_90 = 1.645;
const NORMAL_95 = 1.96;
const FEWEST_TO_CORRELATE = 3;

export function ranksFromTop(values: ArrayLike<number>): number[] {
  return averageRanks(Array.from(values, (value) => -value));
}

/** A rank on a scale of 0 to 100 that is the same for any number of banks. */
export function standingOf(rank: number, count: number): number {
  return (100 * (count - rank + 0.5)) / count;
}

export function rankMethod(
  id: MethodId,
  reading: ByBank | string,
  series: string[],
  { name, meaning }: Pick<MethodRanking, "name" | "meaning"> = BANK_MEASURES[id],
): MethodRanking {
  const blank = series.map(() => NaN);
  if (typeof reading === "string")
    return { id, name, meaning, values: blank, ranks: blank, count: 0, problem: reading };
  const values = series.map((bank) => reading.values[reading.series.indexOf(bank)] ?? NaN);
  const known = values.filter(Number.isFinite);
  if (new Set(known).size > 1)
    return { id, name, meaning, values, ranks: ranksFromTop(values), count: known.length, bySize: reading.bySize };
  const problem =
    known.length > 1 ? "Every bank has the same value, so there is no ranking." : "It covers fewer than two banks.";
  return { id, name, meaning, values, ranks: blank, count: 0, problem };
}

/** Spearman's, over the places where both are defined. NaN for fewer than `fewest` of those. */
export function rankCorrelation(
  first: number[],
  second: number[],
  fewest = FEWEST_TO_CORRELATE,
): { value: number; chance: number } {
  const inBoth = (_: number, bank: number): boolean => Number.isFinite(first[bank] + second[bank]);
  const [left, right] = [first, second].map((values) => averageRanks(values.filter(inBoth)));
  if (left.length < fewest) return { value: NaN, chance: NaN };
  return { value: correlation(left, right), chance: Math.min(1, NORMAL_95 / Math.sqrt(left.length - 1)) };
}

export function combineRankings(series: string[], methods: MethodRanking[]): Rankings {
  const voting = methods.filter(({ count }) => count > 0);
  const votes = series.map((_, bank) =>
    voting
      .filter(({ ranks }) => Number.isFinite(ranks[bank]))
      .map(({ id, ranks, count }) => ({ method: id, rank: ranks[bank], standing: standingOf(ranks[bank], count) })),
  );
  const standings = votes.map((cast) => (2 * cast.length < voting.length ? [] : cast.map(({ standing }) => standing)));
  // Rounded, so that equal sums tie whatever their order.
  const score = standings.map((values) => Math.round(1e9 * mean(values)) / 1e9);
  const spread = standings.map(standardDeviation);
  const reach = Math.min(50, (NORMAL_90 * RANDOM_SPREAD) / Math.sqrt(voting.length));
  const pairs = methods.map((first) => methods.map((second) => rankCorrelation(first.ranks, second.ranks)));
  const values = pairs.map((row) => row.map(({ value }) => value));
  const disagreements = descendingOrder(spread)
    .filter((bank) => spread[bank] > 0)
    .map((bank) => {
      const ordered = descendingOrder(standings[bank]).map((at) => ({
        method: votes[bank][at].method,
        rank: votes[bank][at].rank,
      }));
      return { series: series[bank], spread: spread[bank], highest: ordered[0], lowest: ordered[ordered.length - 1] };
    });
  return {
    ...{ series, methods, disagreements },
    consensus: { score, rank: ranksFromTop(score), spread, chance: { low: 50 - reach, high: 50 + reach } },
    rankCorrelations: {
      values,
      chance: pairs.map((row) => row.map(({ chance }) => chance)),
      mean: mean(values.flatMap((row, method) => row.slice(0, method)).filter(Number.isFinite)),
    },
  };
}
