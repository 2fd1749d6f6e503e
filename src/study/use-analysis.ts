import { useCallback, useMemo, useRef, useSyncExternalStore } from "react";
import type { Analysis, Cost, Declaration, Findings, Finished } from "../engine/analyses/analysis";
import { frameOf } from "../engine/analyses/frame";
import type { BankTable } from "../engine/data/bank-table";
import { cutDates } from "../engine/data/panel";
import { sum } from "../engine/numerics/statistics";
import { startOfSpan } from "../engine/sample/frequency";
import { resolveRoles } from "../engine/sample/roles";
import type { SampleSettings } from "../engine/sample/settings";
import { parseSettings, type Fields, type SettingsOf } from "../engine/settings/parse";
import {
  computationFor,
  draggingStore,
  type Computation,
  type ComputationState,
  type Problem,
  type Status,
} from "./computation";
import { settingsInStudy, withSetting } from "./settings";
import { changeChoices, useStudy } from "./store";
import type { ChoiceValue, Study } from "./study";

export interface Job<Result> {
  status: Status;
  /** While running, a preview or else the last result; read its own `settings` to caption it. */
  result?: Result;
  /** The result belongs to earlier settings. */
  stale: boolean;
  problem?: Problem;
  computations: Computation[];
  /** Why it is held, and a way to make it cheaper. */
  hold?: { seconds: number; coarsen?: () => void };
}

export type ResultOf<Declared> =
  Declared extends Analysis<infer Keys, infer Result> ? Finished<Result, SettingsOf<Keys>> : never;

const LONG_JOB_SECONDS = 10;
/** A part of a long job that takes less than this runs unasked. */
const SHORT_PART_SECONDS = 1;

function costOf(
  analysis: Analysis,
  study: Pick<Study, "data" | "banks">,
  given: Record<string, unknown>,
): Cost<object> {
  try {
    const settings = parseSettings(analysis.fields, given);
    const sample = settings as Partial<SampleSettings>;
    const { dataset, settings: listed } = frameOf({ ...study.data, banks: study.banks }, sample);
    analysis.check?.(dataset, { ...settings, ...listed });
    const banks = resolveRoles(dataset, { ...sample, ...listed }).banks.length;
    const rows = cutDates(dataset.panel, sample.from, sample.to).dates;
    const { frequency = "daily" } = sample;
    const dates = frequency === "daily" ? rows.length : new Set(rows.map((day) => startOfSpan(day, frequency))).size;
    return analysis.cost?.({ banks, dates }, settings) ?? { seconds: 0 };
  } catch {
    // The run itself reports what is wrong with the settings.
    return { seconds: 0 };
  }
}

function holdOf(analysis: Analysis, { seconds, coarser }: Cost<object>): Job<never>["hold"] {
  const changes = Object.entries(coarser ?? {}) as [string, ChoiceValue][];
  const coarsen = (): void =>
    changeChoices((choices) =>
      changes.reduce((next, [key, value]) => withSetting(next, analysis, key, value), choices),
    );
  return { seconds, coarsen: changes.length > 0 ? coarsen : undefined };
}

/** Names matter only to the page, so editing one recomputes nothing. */
function withoutNames({ columns, rows }: BankTable): BankTable {
  const kept = (_: string, at: number): boolean => columns[at] !== "name";
  return { columns: columns.filter(kept), rows: rows.map((row) => row.filter(kept)) };
}

function useStates(computations: Computation[]): ComputationState[] {
  const last = useRef<ComputationState[]>([]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stops = computations.map((computation) => computation.watch(onChange));
      return () => stops.forEach((stop) => stop());
    },
    [computations],
  );
  return useSyncExternalStore(subscribe, () => {
    const states = computations.map(({ state }) => state);
    const same = states.length === last.current.length && states.every((state, at) => state === last.current[at]);
    return same ? last.current : (last.current = states);
  });
}

/**
 * Runs the analysis in the workers once for each variant, which overrides the study's settings.
 * With `asOne`, for the runs behind one figure, it is their total time that decides whether to ask first.
 * `partOf` is the time of a larger job, in seconds, that decides in the same way.
 */
export function useAnalyses<Declared extends Fields, Result extends Findings>(
  declared: Analysis<Declared, Result>,
  variants: Partial<SettingsOf<Declared>>[],
  { asOne = false, partOf = 0 } = {},
): Job<Finished<Result, SettingsOf<Declared>>>[] {
  const analysis = declared as unknown as Analysis;
  const data = useStudy((study) => study.data);
  const banks = useStudy((study) => study.banks);
  const spared = draggingStore() && "twins" in analysis.fields ? { twins: 0 } : {};
  const wanted = useStudy(({ choices }) =>
    JSON.stringify(variants.map((variant) => ({ ...settingsInStudy(analysis, choices), ...variant, ...spared }))),
  );
  const { computations, holds } = useMemo(() => {
    const all = JSON.parse(wanted) as Record<string, unknown>[];
    const base = { analysis: analysis.name, data, banks: withoutNames(banks) };
    const computations = all.map((settings) => computationFor({ ...base, settings }));
    const costs = all.map((settings) => costOf(analysis, { data, banks }, settings));
    const due = costs.map(({ seconds }, at) => (computations[at].state.status === "held" ? seconds : 0));
    computations.forEach((computation, at) => {
      const whole = Math.max(asOne ? sum(due) : due[at], due[at] > SHORT_PART_SECONDS ? partOf : 0);
      if (!(whole > LONG_JOB_SECONDS)) computation.allow();
    });
    return { computations, holds: costs.map((cost) => holdOf(analysis, cost)) };
  }, [analysis, data, banks, wanted, asOne, partOf]);
  const states = useStates(computations);

  const shown = useRef<{ data: unknown; results: unknown[] }>({ data, results: [] });
  return useMemo(() => {
    const earlier = shown.current.data === data ? shown.current.results : [];
    const results = states.map(({ status, result }, at) => result ?? (status === "failed" ? undefined : earlier[at]));
    shown.current = { data, results };
    return states.map(({ status, result, problem }, at) => ({
      status,
      problem,
      result: results[at] as Finished<Result, SettingsOf<Declared>> | undefined,
      stale: results[at] !== result,
      computations: [computations[at]],
      hold: status === "held" ? holds[at] : undefined,
    }));
  }, [states, computations, holds, data]);
}

/** A guess at the seconds that a run with the study's settings would take. */
export function useCost<Declared extends Fields, Result extends Findings>(
  analysis: Analysis<Declared, Result>,
  overrides: Partial<SettingsOf<Declared>> = {},
): number {
  const data = useStudy((study) => study.data);
  const banks = useStudy((study) => study.banks);
  const wanted = useStudy(({ choices }) => JSON.stringify({ ...settingsInStudy(analysis, choices), ...overrides }));
  return useMemo(
    () =>
      costOf(analysis as unknown as Analysis, { data, banks }, JSON.parse(wanted) as Record<string, unknown>).seconds,
    [analysis, data, banks, wanted],
  );
}

const WAITING: Job<never> = { status: "running", stale: false, computations: [] };

/** One run. With `null` for the overrides it waits, as when it needs another job's result first. */
export function useAnalysis<Declared extends Fields, Result extends Findings>(
  analysis: Analysis<Declared, Result>,
  overrides: Partial<SettingsOf<Declared>> | null = {},
): Job<Finished<Result, SettingsOf<Declared>>> {
  return useAnalyses(analysis, overrides ? [overrides] : []).at(0) ?? WAITING;
}

/** The study's settings for an analysis as they are now. An invalid stored value gives way to its default. */
export function useSettings<Declared extends Fields>(analysis: Declaration<Declared>): SettingsOf<Declared> {
  const given = useStudy(({ choices }) => JSON.stringify(settingsInStudy(analysis, choices)));
  return useMemo(() => {
    const values = Object.entries(JSON.parse(given) as Record<string, unknown>);
    const valid = values.filter(([key, value]) => analysis.fields[key].safeParse(value).success);
    return parseSettings(analysis.fields, Object.fromEntries(valid));
  }, [analysis, given]);
}
