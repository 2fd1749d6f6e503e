import { cutDates, presentValues, selectSeries, type Panel } from "../../../data/panel";
import { fitMarket } from "../../../inference/market-twin";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { twinColumns, type Twins } from "../../../inference/twins";
import { indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import { PAIR_KINDS, type PairKind } from "./kinds";
import type { PairPlan, PairSource } from "./pair-returns";
import { measurePairs, valuesOf, type Pair } from "./pairs";
import type { TailSettings } from "./settings";

/** The mean measure of each kind of pair, and of all pairs of banks. */
export type Averages<Value = number> = Record<PairKind | "all", Value>;

const AVERAGED = [...PAIR_KINDS, "all"] as const;

export function averagesOf(pairs: Pair[]): Averages {
  const measuresOf = (kind: keyof Averages): number[] =>
    kind === "all" ? PAIR_KINDS.flatMap(measuresOf) : valuesOf(pairs, kind);
  return Object.fromEntries(AVERAGED.map((kind) => [kind, mean(measuresOf(kind))])) as Averages;
}

/** Each log price less the last one before it. */
function changesOf(levels: Float64Array): Float64Array {
  let last = NaN;
  return levels.map((level) => {
    const change = level - last;
    if (!Number.isNaN(level)) last = level;
    return change;
  });
}

interface Job {
  source: PairSource<TailSettings>;
  plans: PairPlan[];
  twins: Twins;
  /** The twinned banks, and the row in which the period starts. */
  names: string[];
  firstRow: number;
}

/** The real column with the twin's returns in the period. It is missing on the same dates, so each pair keeps its calendar. */
function withReturns(real: Float64Array, twin: Float64Array, firstRow: number, holdsPrices: boolean): Float64Array {
  let level = presentValues(real.subarray(0, firstRow)).at(-1) ?? 0;
  return real.map((value, row) => {
    if (row < firstRow || Number.isNaN(value)) return value;
    const change = twin[row - firstRow] || 0;
    return holdsPrices ? (level += change) : change;
  });
}

const twinTask = defineTask("tail/twin", ({ source, plans, twins, names, firstRow }: Job, draw: number): Averages => {
  const { panel } = source;
  const drawn = twinColumns(twins, draw);
  const columns = panel.columns.map((real, at) => {
    const place = names.indexOf(panel.names[at]);
    return place < 0 ? real : withReturns(real, drawn[place], firstRow, panel.values === "prices");
  });
  const twin = { ...source, panel: { ...panel, columns }, settings: { ...source.settings, thresholds: [] } };
  return averagesOf(measurePairs.perform(twin, plans).map(({ pair }) => pair));
});

/** What the averages would be if the banks shared nothing but one market and its turbulent spells. */
export async function twinAverages(
  context: Context,
  source: PairSource<TailSettings>,
  plans: PairPlan[],
  banks: string[],
): Promise<Averages<NoiseFloor>> {
  const { panel, settings } = source;
  const own = selectSeries(panel, banks);
  const returns: Panel = panel.values === "prices" ? { ...own, columns: own.columns.map(changesOf) } : own;
  const { names, columns, dates } = cutDates(returns, settings.from, settings.to);
  const job: Job = {
    ...{ source, names, firstRow: panel.dates.indexOf(dates[0]) },
    plans: plans.filter(({ kind }) => kind !== "market"),
    twins: { model: fitMarket(columns), seed: settings.seed },
  };
  const draws = await context.map(twinTask, job, indices(settings.twins));
  const summaries = AVERAGED.map((kind) => [kind, summariseFloor(draws.map((draw) => draw[kind]))]);
  return Object.fromEntries(summaries) as Averages<NoiseFloor>;
}
