import { useMemo } from "react";
import {
  compare,
  BANK_MEASURES,
  METHOD_IDS,
  type MethodId,
  rankBanks,
  type Rankings,
  OVERRIDES,
  sourceOf,
  type Outcome,
  type Outcomes,
  type SourceKey,
  gatherIndices,
  type SystemIndex,
} from "../../../engine/analyses/judgement";
import type { DateRange } from "../../../engine/data/dates";
import { useBanks } from "../../../shell/use-banks";
import { combineJobs } from "../../../study/jobs";
import { useStudy } from "../../../study/store";
import { useAnalyses, useSettings, type Job } from "../../../study/use-analysis";

/** Stands in a method's place until its job ends. */
export const COMPUTING = "Computing…";

export interface Sourced {
  key: SourceKey;
  /** Absent if the source is not wanted. */
  job?: Job<unknown>;
}

/** Each analysis is its own job with the study's settings for it, so one that fails or is slow holds no other back. */
export function useSource(key: SourceKey, wanted = true, span?: DateRange): Sourced {
  const dates = span && { from: span.from, to: span.to };
  const [job] = useAnalyses(sourceOf(key), wanted ? [{ ...OVERRIDES[key], ...dates }] : []);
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

export type Ranked = Rankings & { outcomes: Outcomes };

/** For the study's period, unless given another. */
export function useRankings(span?: DateRange): Job<Ranked> {
  const methods = useMethods();
  const { chosen } = useBanks();
  const needs = (key: SourceKey): boolean => methods.some((id) => BANK_MEASURES[id].source === key);
  const connectedness = useSource("connectedness", needs("connectedness"), span);
  const shortfall = useSource("shortfall", needs("shortfall"), span);
  const granger = useSource("granger", needs("granger"), span);
  const tail = useSource("tail", needs("tail"), span);
  const quantilogram = useSource("quantilogram", needs("quantilogram"), span);
  const sdsvar = useSource("sdsvar", needs("sdsvar"), span);
  return useMemo(
    () =>
      gathered([connectedness, shortfall, granger, tail, quantilogram, sdsvar], (outcomes) => ({
        ...rankBanks(chosen, methods, outcomes),
        outcomes,
      })),
    [connectedness, shortfall, granger, tail, quantilogram, sdsvar, chosen, methods],
  );
}

export interface Indices {
  indices: SystemIndex[];
  outcomes: Outcomes;
}

export function useIndices(): Job<Indices> {
  const overlays = useStudy((study) => study.data.overlays);
  const rolling = useSource("rolling");
  const stress = useSource("stress");
  const comovement = useSource("comovement");
  const quantilogram = useSource("quantilogramIndex");
  const shortfall = useSource("rollingShortfall");
  const regimes = useSource("regimes");
  return useMemo(
    () =>
      gathered([rolling, stress, comovement, quantilogram, shortfall, regimes], (outcomes) => ({
        indices: gatherIndices(outcomes, overlays),
        outcomes,
      })),
    [rolling, stress, comovement, quantilogram, shortfall, regimes, overlays],
  );
}
