import { InputError } from "../../../errors";
import { rejectionThreshold } from "../../../numerics/multiple-testing";
import { indices, quantileOfSorted } from "../../../numerics/statistics";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { requireSeries } from "../../../sample/roles";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";
import {
  blockLengthFor,
  bootstrapSources,
  placeVerdicts,
  planBootstrap,
  resample,
  type Bootstrap,
} from "../quantilogram/bootstrap";
import { crossQuantilograms, designOf, type Design } from "../quantilogram/estimate";
import { chiSquareVerdicts, unknownVerdicts } from "../quantilogram/significance";
import { fewTailDaysWarnings, findTies, methodWarnings, requireDays, tieWarnings } from "../quantilogram/warnings";
import { defineTask } from "../../task";
import type { DetailSettings } from "./settings";

/** By lag: where ρ would lie, at the chosen level, if the source predicted nothing. */
interface Band {
  low: number[];
  high: number[];
}

export interface Direction extends Band {
  source: string;
  receiver: string;
  rho: number[];
  q: number;
  critical: number;
  pValue: number;
  /** `[receiver's quantile][source's quantile]`, at the grid's lag. */
  grid: { rho: number[][]; pValue: number[][]; passingLevel: number };
}

export interface PairResult extends Findings, PeriodKeys {
  transform: Transform;
  blockLength: number;
  gridQuantiles: number[];
  /** From the source to the receiver, then back. */
  directions: Direction[];
  /** Only in previews: bands and p-values are not there yet. */
  awaitingBootstrap?: boolean;
}

const GRID_QUANTILES = [0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95];

function bandFrom(plan: Bootstrap, source: number): Band {
  const { lags, replications, level = NaN } = plan;
  const draws = lags.map(() => new Float64Array(replications));
  resample(plan, [source], ({ deviations, width }, replication) => {
    for (let lag = 0; lag < lags.length; lag++) draws[lag][replication] = deviations[lag * width + 1 - source];
  });
  for (const byLag of draws) byLag.sort();
  const at = (probability: number): number[] => draws.map((byLag) => quantileOfSorted(byLag, probability));
  return { low: at(level / 2), high: at(1 - level / 2) };
}

const gridSources = (side: number): number[] => GRID_QUANTILES.map((_, at) => side * GRID_QUANTILES.length + at);

const resampleDirection = defineTask(
  "quantilogram-pair/direction",
  ({ byLag, grid }: Record<"byLag" | "grid", Bootstrap>, side: number) => ({
    band: bandFrom(byLag, side),
    byLag: bootstrapSources(byLag, [side]),
    grid: bootstrapSources(grid, gridSources(side)),
  }),
);

function choosePair({ dataset }: Context, { series, leftOut }: PeriodKeys, settings: DetailSettings): string[] {
  const source = settings.source ?? series.find((bank) => bank !== settings.receiver) ?? "";
  const receiver = settings.receiver ?? series.find((bank) => bank !== source) ?? "";
  if (source === receiver) throw new InputError("A pair needs two banks. Choose another receiver (--receiver).");
  for (const [bank, flag] of [
    [source, "--source"],
    [receiver, "--receiver"],
  ]) {
    requireSeries(dataset, [bank], flag);
    if (series.includes(bank)) continue;
    const reason = leftOut.find((entry) => entry.series === bank)?.reason ?? "it is not among the chosen banks";
    throw new InputError(`${bank} is not in this period: ${reason}. Choose another bank (${flag}) or period.`);
  }
  return [source, receiver];
}

/** The pair is taken on the dates of the whole network, so that its Q and p-value are those of its link. */
export async function run(context: Context<PairResult>, settings: DetailSettings): Promise<PairResult> {
  const sample = buildSample(context.dataset, settings, { transform: "return" });
  const { panel, keys } = formPeriod(sample.panel, settings);
  requireDays(keys, Math.max(settings.lags, settings.gridLag));
  const series = choosePair(context, keys, settings);
  const columns = series.map((bank) => panel.columns[panel.names.indexOf(bank)]);
  const design = designOf(columns, settings);
  const gridDesign: Design = {
    columns: columns.flatMap((column) => GRID_QUANTILES.map(() => column)),
    quantiles: [...GRID_QUANTILES, ...GRID_QUANTILES],
    lags: [settings.gridLag],
  };
  const [estimate, gridEstimate] = [design, gridDesign].map(crossQuantilograms);
  const bootstraps = settings.test === "bootstrap";

  const verdicts = bootstraps
    ? unknownVerdicts(estimate.q.length)
    : chiSquareVerdicts(estimate.q, settings.lags, settings);
  const gridVerdicts = unknownVerdicts(gridEstimate.q.length);
  const unknown = design.lags.map(() => NaN);

  const direction = (side: number, band: Band = { low: unknown, high: unknown }): Direction => {
    const cell = 2 * (1 - side) + side;
    const cut = (cells: Float64Array): number[][] =>
      gridSources(1 - side).map((row) =>
        gridSources(side).map((column) => cells[row * gridDesign.columns.length + column]),
      );
    const pValue = cut(gridVerdicts.pValue);
    return {
      ...{ source: series[side], receiver: series[1 - side], rho: estimate.rho.map((byLag) => byLag[cell]), ...band },
      ...{ q: estimate.q[cell], critical: verdicts.critical[cell], pValue: verdicts.pValue[cell] },
      grid: {
        rho: cut(gridEstimate.rho[0]),
        pValue,
        passingLevel: rejectionThreshold(pValue.flat(), settings.level, settings.correction),
      },
    };
  };
  const known = {
    ...{ ...keys, series, transform: sample.transform, gridQuantiles: GRID_QUANTILES },
    blockLength: blockLengthFor(keys.observations, settings),
    warnings: [
      ...methodWarnings(sample, settings),
      ...fewTailDaysWarnings(keys, settings.quantile),
      ...tieWarnings(findTies(design, estimate), series),
    ],
  };
  context.preview(() => ({ ...known, directions: [direction(0), direction(1)], awaitingBootstrap: true }));

  const plans = {
    byLag: planBootstrap(design, estimate, settings),
    grid: { ...planBootstrap(gridDesign, gridEstimate, settings), level: undefined },
  };
  const resampled = await context.map(resampleDirection, plans, indices(2));
  resampled.forEach(({ byLag, grid }, side) => {
    if (bootstraps) placeVerdicts(verdicts, [side], byLag);
    placeVerdicts(gridVerdicts, gridSources(side), grid);
  });
  return { ...known, directions: resampled.map(({ band }, side) => direction(side, band)) };
}
