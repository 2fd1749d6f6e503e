import type { BankTable } from "../../data/bank-table";
import { indices } from "../../numerics/statistics";
import { groupSeries } from "../../sample/groups";
import { formPeriod, type PeriodKeys } from "../../sample/period";
import { buildSample } from "../../sample/sample";
import type { Transform } from "../../sample/settings";
import type { Context, Findings } from "../analysis";
import { estimateSpillovers, type Estimate } from "./estimate";
import { chooseLags, type LagCriteria } from "./lag-selection";
import type { Model } from "./model";
import { placeboTotals, summariseFloor, type NoiseFloor } from "./noise-floor";
import type { ConnectednessSettings } from "./settings";
import { groupSpillovers, type GroupSpillovers, type Spillovers } from "./spillovers";

/** What a period and a single rolling window both give. */
export interface SpilloverTable extends Findings, PeriodKeys, Spillovers {
  transform: Transform;
  lags: number;
  groups?: GroupSpillovers;
}

export interface ConnectednessResult extends SpilloverTable {
  droppedDates: number;
  lagCriteria: LagCriteria[];
  noiseFloor?: NoiseFloor;
}

export function modelOf({ horizon, decomposition }: ConnectednessSettings, lags: number): Model {
  return { lags, horizon, decomposition };
}

export function withGroups(
  estimate: Estimate,
  banks: BankTable,
  series: string[],
  groupBy: string | undefined,
): Estimate & { groups?: GroupSpillovers } {
  if (!groupBy) return estimate;
  const grouping = groupSeries(banks, series, groupBy);
  const warnings = [...estimate.warnings, ...grouping.warnings];
  return { ...estimate, groups: groupSpillovers(estimate.table, grouping), warnings };
}

export async function run(
  context: Context<ConnectednessResult>,
  settings: ConnectednessSettings,
): Promise<ConnectednessResult> {
  const {
    panel: sample,
    transform,
    droppedDates,
  } = buildSample(context.dataset, settings, { transform: "abs-return" });
  const { panel, keys } = formPeriod(sample, settings.minCoverage);
  const choice = chooseLags(panel.columns, settings);
  const model = modelOf(settings, choice.lags);
  const estimate = withGroups(estimateSpillovers(panel, model), context.dataset.banks, keys.series, settings.groupBy);
  const warnings = [...choice.warnings, ...estimate.warnings];
  const result = { ...keys, transform, droppedDates, ...choice, ...estimate, warnings };
  if (settings.placebo === 0) return result;

  context.preview(() => result);
  const placebo = { columns: panel.columns, rows: keys.observations, model, seed: settings.seed };
  const everyone = new Array<number[]>(settings.placebo).fill(indices(keys.series.length));
  const noiseFloor = summariseFloor(await placeboTotals(context, placebo, everyone));
  if (result.total <= noiseFloor.high) {
    warnings.push(
      "The total is within what unrelated banks would give, so the table may be all noise. Use more dates.",
    );
  }
  return { ...result, noiseFloor };
}
