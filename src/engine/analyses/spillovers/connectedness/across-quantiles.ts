import { SUCCESS } from "../../../kernels/var-workspace";
import { indices } from "../../../numerics/statistics";
import { listInWords } from "../../../words";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import { drawsToMake, FEWEST_DRAWS, operationsPerFit } from "./cost";
import { loadColumns, solveWindow, totalOf } from "./model";
import { floorOf, placeboDraws, type CountedFloor, type Placebo } from "./noise-floor";
import type { ConnectednessSettings } from "./settings";
import { whyTooShort, type Model } from "./specification";

export interface QuantileTotal {
  quantile: number;
  total: number;
  noiseFloor?: CountedFloor;
}

const fitTotal = defineTask("connectedness/total", (columns: Float64Array[], model: Model): number => {
  const workspace = loadColumns(columns, model.lags, model.horizon, model);
  return solveWindow(workspace, model.decomposition, model.estimator) === SUCCESS ? totalOf(workspace) : NaN;
});

/** The quantile VAR's total at each quantile, ascending. Every quantile's floor uses the same rotations. */
export async function totalsAcrossQuantiles(
  context: Context,
  sample: Placebo,
  { quantiles = [], placebo, limitDraws }: ConnectednessSettings,
  beforeFloors: (totals: QuantileTotal[]) => void,
): Promise<{ totals: QuantileTotal[]; warnings: string[] }> {
  const { columns, rows, model } = sample;
  const levels = [...new Set(quantiles)].sort((a, b) => a - b);
  const why = whyTooShort(columns.length, rows, { ...model, estimator: { kind: "quantile", quantile: 0.5 } });
  if (why) {
    return {
      totals: levels.map((quantile) => ({ quantile, total: NaN })),
      warnings: [`There are no totals across quantiles: ${why}. Use a longer period, fewer lags or fewer banks.`],
    };
  }
  const models = levels.map((quantile): Model => ({
    ...model,
    bands: undefined,
    estimator: { kind: "quantile", quantile },
  }));
  const totals = (await context.map(fitTotal, columns, models)).map((total, at) => ({ quantile: levels[at], total }));
  const failed = totals.filter(({ total }) => Number.isNaN(total)).map(({ quantile }) => String(quantile));
  const warnings =
    failed.length > 0 ? [`The quantile VAR cannot be fitted at ${listInWords(failed)}. Use more dates.`] : [];
  if (placebo === 0) return { totals, warnings };

  beforeFloors(totals);
  const perCurve = levels.length * operationsPerFit(columns.length, rows, models[0]);
  const count = drawsToMake(placebo, limitDraws, perCurve, FEWEST_DRAWS.acrossQuantiles);
  const everyone = new Array<number[]>(count).fill(indices(columns.length));
  const draws = await Promise.all(models.map((model) => placeboDraws(context, { ...sample, model }, everyone)));
  return { totals: totals.map((total, at) => ({ ...total, noiseFloor: floorOf(draws[at]) })), warnings };
}
