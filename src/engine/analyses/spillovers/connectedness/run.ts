import type { BankTable } from "../../../data/bank-table";
import { indices } from "../../../numerics/statistics";
import { groupSeries } from "../../../sample/groups";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";
import { totalsAcrossQuantiles, type QuantileTotal } from "./across-quantiles";
import { bootstrapIntervals } from "./bootstrap";
import { drawsToMake, FEWEST_DRAWS, operationsPerFit } from "./cost";
import { estimateSpillovers, type Estimate } from "./estimate";
import type { Intervals } from "./intervals";
import { chooseLags, type LagCriteria } from "./lag-selection";
import { floorOf, floorWarnings, placeboDraws, type CountedFloor } from "./noise-floor";
import type { ConnectednessSettings } from "./settings";
import { modelOf, resampledModel } from "./specification";
import { groupSpillovers, type GroupSpillovers } from "./spillovers";

export { modelOf };

/** What a period and a single rolling window both give. */
export interface SpilloverTable extends Findings, PeriodKeys, Estimate {
  transform: Transform;
  lags: number;
  groups?: GroupSpillovers;
}

export interface ConnectednessResult extends SpilloverTable {
  droppedDates: number;
  lagCriteria: LagCriteria[];
  noiseFloor?: CountedFloor;
  intervals?: Intervals;
  acrossQuantiles?: QuantileTotal[];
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
  const { panel, keys } = formPeriod(sample, settings);
  const choice = chooseLags(panel.columns, settings);
  const model = modelOf(settings, choice.lags);
  const estimate = withGroups(estimateSpillovers(panel, model), context.dataset.banks, keys.series, settings.groupBy);
  const warnings = [...choice.warnings, ...estimate.warnings];
  const result: ConnectednessResult = { ...keys, transform, droppedDates, ...choice, ...estimate, warnings };
  const placebo = { columns: panel.columns, rows: keys.observations, model, seed: settings.seed };
  const perFit = operationsPerFit(keys.series.length, keys.observations, model);

  if (settings.placebo > 0) {
    context.preview(() => result);
    const count = drawsToMake(settings.placebo, settings.limitDraws, perFit, FEWEST_DRAWS.placebo);
    const draws = await placeboDraws(context, placebo, new Array<number[]>(count).fill(indices(keys.series.length)));
    result.noiseFloor = floorOf(draws);
    result.bands = result.bands?.map((band, at) => ({ ...band, noiseFloor: floorOf(draws, at) }));
    warnings.push(...floorWarnings(result.noiseFloor));
    if (result.total <= result.noiseFloor.high) {
      warnings.push(
        "The total is within what unrelated banks would give, so the table may be all noise. Use more dates.",
      );
    }
  }
  if (settings.bootstrap) {
    context.preview(() => result);
    const size = [keys.series.length, keys.observations] as const;
    const perResample = operationsPerFit(...size, resampledModel(...size, model));
    const replications = drawsToMake(settings.bootstrap, settings.limitDraws, perResample, FEWEST_DRAWS.bootstrap);
    const found = await bootstrapIntervals(context, panel.columns, model, estimate, { ...settings, replications });
    result.intervals = found.intervals;
    warnings.push(...found.warnings);
  }
  if (settings.quantiles?.length) {
    context.preview(() => result);
    const found = await totalsAcrossQuantiles(context, placebo, settings, (acrossQuantiles) =>
      context.preview(() => ({ ...result, acrossQuantiles })),
    );
    result.acrossQuantiles = found.totals;
    warnings.push(...found.warnings);
  }
  return result;
}
