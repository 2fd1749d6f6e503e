import { useMemo } from "react";
import {
  compare,
  BANK_MEASURES,
  METHOD_IDS,
  type MethodId,
  rankBanks,
  type AllRankings,
  overridesOf,
  sourceOf,
  type Outcome,
  type Outcomes,
  type SourceKey,
  gatherIndices,
  type SystemIndex,
} from "../../../engine/analyses/judgement";
import type { DateRange } from "../../../engine/data/dates";
import { holding } from "../../../engine/inference/claims";
import { useBanks } from "../../../shell/use-banks";
import { useData } from "../../../shell/use-data";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses, useAnalysis, useCost, useSettings, type Job } from "../../../study/use-analysis";

/** Stands in a method's place until its job ends. */
export const COMPUTING = "Computing…";

export interface Sourced {
  key: SourceKey;
  /** Absent if the source is not wanted. */
  job?: Job<unknown>;
}

/** Each analysis is its own job with the study's settings for it, so one that fails or is slow holds no other back. */
export function useSource(
  key: SourceKey,
  { wanted = true, span, partOf }: { wanted?: boolean; span?: DateRange; partOf?: number } = {},
): Sourced {
  const dates = span && { from: span.from, to: span.to };
  const [job] = useAnalyses(sourceOf(key), wanted ? [{ ...overridesOf(key), ...dates }] : [], { partOf });
  return useMemo(() => ({ key, job }), [key, job]);
}

function outcomeOf({ status, result, problem }: Job<unknown>): Outcome<unknown> {
  if (problem) return { problem: problem.message };
  if (status === "held") return { problem: "Not run yet, because it takes long." };
  if (status === "cancelled") return { problem: "Cancelled." };
  return result === undefined ? { problem: COMPUTING } : { result };
}

/** One job for them all, whose result is read from what they have given so far. */
export function gathered<Result>(sources: Sourced[], read: (outcomes: Outcomes) => Result): Job<Result> {
  const started = sources.flatMap(({ key, job }) => (job ? [{ key, job }] : []));
  const combined = combineJobs<unknown[]>(started.map(({ job }) => job));
  const outcomes = Object.fromEntries(started.map(({ key, job }) => [key, outcomeOf(job)])) as Outcomes;
  return { ...combined, result: combined.result && read(outcomes) };
}

export function useMethods(): MethodId[] {
  const { methods } = useSettings(compare);
  const chosen = methods.join();
  return useMemo(() => METHOD_IDS.filter((id) => chosen.split(",").includes(id)), [chosen]);
}

/** The chosen banks that had listed by the as-of date. */
export function useListedBanks(): string[] {
  const { chosen } = useBanks();
  const { names } = useData().panel;
  return useMemo(() => chosen.filter((ticker) => names.includes(ticker)), [chosen, names]);
}

/** The banks that matter more than their tie to the market explains; undefined until that is tested. */
export function useStandingOut(): { banks?: string[]; isTesting: boolean } {
  // The claim has its own measures, so one quick method will do beside it.
  const { result, stale, status } = useAnalysis(compare, {
    methods: ["covariance"],
    methodSettings: undefined,
    rankingsOnly: true,
    claims: true,
  });
  const claims = stale ? undefined : result?.claims;
  return {
    banks: claims?.length ? holding(claims, "stands-out").map(({ about }) => String(about)) : undefined,
    isTesting: status === "running",
  };
}

export type Ranked = AllRankings & { outcomes: Outcomes; notes?: string[] };

/** For the study's period, unless given another. */
export function useRankings(span?: DateRange): Job<Ranked> {
  const methods = useMethods();
  const chosen = useListedBanks();
  const partOf = useCost(compare, { ...(span && { from: span.from, to: span.to }), rankingsOnly: true });
  const asked = (key: SourceKey): Parameters<typeof useSource>[1] => ({
    wanted: methods.some((id) => BANK_MEASURES[id].source === key),
    span,
    partOf,
  });
  const connectedness = useSource("connectedness", asked("connectedness"));
  const shortfall = useSource("shortfall", asked("shortfall"));
  const granger = useSource("granger", asked("granger"));
  const tail = useSource("tail", asked("tail"));
  const quantilogram = useSource("quantilogram", asked("quantilogram"));
  const sdsvar = useSource("sdsvar", asked("sdsvar"));
  return useMemo(
    () =>
      gathered([connectedness, shortfall, granger, tail, quantilogram, sdsvar], (outcomes) => ({
        ...rankBanks(chosen, methods, outcomes),
        outcomes,
        // For its word on time zones.
        notes: outcomes.connectedness?.result?.notes,
      })),
    [connectedness, shortfall, granger, tail, quantilogram, sdsvar, chosen, methods],
  );
}

export interface Indices {
  indices: SystemIndex[];
  outcomes: Outcomes;
}

export function useIndices(): Job<Indices> {
  const overlays = useData().overlays;
  const asked = { partOf: useCost(compare) };
  const rolling = useSource("rolling", asked);
  const stress = useSource("stress", asked);
  const comovement = useSource("comovement", asked);
  const quantilogram = useSource("quantilogramIndex", asked);
  const shortfall = useSource("rollingShortfall", asked);
  const regimes = useSource("regimes", asked);
  return useMemo(
    () =>
      gathered([rolling, stress, comovement, quantilogram, shortfall, regimes], (outcomes) => ({
        indices: gatherIndices(outcomes, overlays),
        outcomes,
      })),
    [rolling, stress, comovement, quantilogram, shortfall, regimes, overlays],
  );
}
