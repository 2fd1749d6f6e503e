import type { DateRange } from "../data/dates";
import { mean, standardDeviation } from "../numerics/statistics";
import { switchField } from "../settings/fields";

export const CLAIM_LEVEL = 0.05;

/** A sentence that was tested by a test which stays quiet when no bank affects another. See docs/methods/claims.md. */
export interface Claim<Id extends string = string> {
  id: Id;
  /** A bank, a pair or two periods; absent for the system. */
  about?: string | { source: string; receiver: string } | [DateRange, DateRange];
  /** Adjusted for the number of claims with this id. */
  p: number;
  holds: boolean;
}

export const claimsField = switchField({
  label: "Claims",
  help: "Tests what may be said of the result, and adds `claims`. It uses its own tests, and changes no other key.",
});

export function claimOf<Id extends string>(id: Id, p: number, about?: Claim["about"]): Claim<Id> {
  return { id, about, p, holds: p <= CLAIM_LEVEL };
}

/** Holm's adjusted p-values. A NaN is a test that was not made: it stays NaN and does not count. */
export function holm(pValues: ArrayLike<number>): number[] {
  const adjusted = Array.from(pValues);
  const order = [...adjusted.keys()]
    .filter((at) => !Number.isNaN(adjusted[at]))
    .sort((a, b) => adjusted[a] - adjusted[b]);
  let largest = 0;
  order.forEach((at, rank) => {
    adjusted[at] = largest = Math.max(largest, Math.min(1, adjusted[at] * (order.length - rank)));
  });
  return adjusted;
}

/** One claim for each test that was made, with Holm's adjustment. */
export function claimsOf<Id extends string>(id: Id, tests: { about?: Claim["about"]; p: number }[]): Claim<Id>[] {
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.flatMap(({ about }, at) => (Number.isNaN(adjusted[at]) ? [] : [claimOf(id, adjusted[at], about)]));
}

export function holding<Id extends string>(claims: Claim<Id>[] | undefined, id: Id): Claim<Id>[] {
  return claims?.filter((claim) => claim.id === id && claim.holds) ?? [];
}

/** The share of the draws, counting the data as one, that reach the observed value. */
export function exceedanceP(observed: number, draws: number[]): number {
  const made = draws.filter(Number.isFinite);
  return (1 + made.filter((draw) => !(draw < observed)).length) / (1 + made.length);
}

/**
 * For each bank, how often the largest standardised value among all banks of a draw reaches its own (Westfall and
 * Young). That allows for the number of banks, and needs no more draws as it grows. `draws` is `[draw][bank]`.
 */
export function largestStatisticP(observed: number[], draws: number[][]): number[] {
  const all = [observed, ...draws];
  const scales = observed.map((_, bank) => {
    const values = all.map((draw) => draw[bank]);
    return { centre: mean(values), spread: standardDeviation(values) };
  });
  const standardised = (values: number[]): number[] =>
    scales.map(({ centre, spread }, bank) => (spread > 0 ? (values[bank] - centre) / spread : 0));
  const largest = draws.map((draw) => Math.max(...standardised(draw)));
  return standardised(observed).map((value) => exceedanceP(value, largest));
}
