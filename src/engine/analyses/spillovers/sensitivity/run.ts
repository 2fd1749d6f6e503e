import { descendingOrder, indices, mean } from "../../../numerics/statistics";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { estimateSpillovers, isThin, tooFewRows } from "../connectedness/estimate";
import { chooseLags } from "../connectedness/lag-selection";
import { OPERATIONS_PER_CHUNK } from "../connectedness/noise-floor";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import {
  elasticNetHelps,
  fewestRows,
  modelOf,
  NO_CHOLESKY_FACTOR,
  tooShortForCholesky,
  type Model,
} from "../connectedness/specification";
import { chunksOf } from "../../task";
import { fitSamples, type GridJob, type Outcome, type Outcomes, type Sample } from "./fit-samples";
import { gridOf, operationsPerSample, type Variant } from "./grid";
import type { SensitivitySettings } from "./settings";
import { summarise, type Run, type Summary } from "./summary";

export type Skipped = Variant & { reason: string };

export interface SensitivityResult extends Findings, PeriodKeys, Summary {
  transform: Transform;
  droppedDates: number;
  /** The study's own model, on the whole period. */
  own: Run;
  runs: Run[];
  skipped: Skipped[];
}

function ranksOf(net: number[]): number[] {
  const ranks = new Array<number>(net.length);
  descendingOrder(net).forEach((bank, place) => (ranks[bank] = place + 1));
  return ranks;
}

/** Evenly spaced from `last` back to `first`. */
function spacedRows(first: number, last: number, count: number): number[] {
  const gaps = Math.min(count - 1, last - first);
  return indices(gaps + 1).map((at) => last - Math.round((at * (last - first)) / Math.max(1, gaps)));
}

/** Every horizon and decomposition of one lag order and window. */
async function runCells(
  context: Context,
  job: GridJob,
  model: Model,
  window: number | null,
  { ends, floorDraws }: { ends: number[]; floorDraws: number },
): Promise<(Run | Skipped)[]> {
  const { columns, grid, estimator } = job;
  const { lags } = model;
  const [count, dates] = [columns.length, columns[0].length];
  const rows = window ?? dates;
  let refusal: string | undefined;
  if (rows < fewestRows(count, lags, estimator)) refusal = tooFewRows(count, lags, rows, estimator);
  if (window && window >= dates) refusal = `the period has only ${counted(dates, "date")}`;

  const starts = window ? ends.map((end) => end - window) : [0];
  const samples: Sample[] = [
    ...starts.map((start) => ({ start })),
    ...indices(floorDraws).map((stream) => ({ stream })),
  ];
  const chunks = refusal
    ? []
    : chunksOf(samples.length, OPERATIONS_PER_CHUNK / operationsPerSample(count, rows, model, grid));
  const inputs = chunks.map(({ first, end }) => ({ lags, rows, samples: samples.slice(first, end) }));
  const outcomes = (await context.map(fitSamples, job, inputs)).flat();

  return grid.decomposition.flatMap((decomposition, kind) =>
    grid.horizon.map((horizon, reach) => {
      const variant = { lags, horizon, window, decomposition };
      if (refusal) return { ...variant, reason: refusal };
      if (tooShortForCholesky(count, rows, { ...model, decomposition })) {
        return { ...variant, reason: NO_CHOLESKY_FACTOR };
      }
      const solved = (some: Outcomes[]): Outcome[] => some.flatMap((outcome) => outcome[kind][reach] ?? []);
      const real = solved(outcomes.slice(0, starts.length));
      if (2 * real.length < starts.length)
        return { ...variant, reason: "a bank barely moves, or the VAR is explosive" };
      const net = columns.map((_, bank) => mean(real.map((outcome) => outcome.net[bank])));
      const [total, noiseFloor] = [real, solved(outcomes.slice(starts.length))].map((some) =>
        mean(some.map((outcome) => outcome.total)),
      );
      return { ...variant, total, noiseFloor, net, rank: ranksOf(net) };
    }),
  );
}

export async function run(context: Context, settings: SensitivitySettings): Promise<SensitivityResult> {
  const sample = buildSample(context.dataset, settings, { transform: "abs-return" });
  // One set of banks for every run, or their ranks could not be compared.
  const { panel, keys } = formPeriod(sample.panel, settings);
  const choice = chooseLags(panel.columns, settings);
  const model = modelOf(settings, choice.lags);
  const estimate = estimateSpillovers(panel, model);
  const grid = gridOf(settings, model);
  const job = { columns: panel.columns, grid, estimator: model.estimator, seed: settings.seed };
  const dates = keys.observations;

  // Windows of every length end on the same dates, so that only their length differs.
  const lengths = grid.window.flatMap((window) => (window && window < dates ? [window] : []));
  const plan = {
    ends: spacedRows(Math.max(0, ...lengths), dates, settings.windowsSampled),
    floorDraws: settings.floorDraws,
  };
  const pending = grid.lags.flatMap((lags) =>
    grid.window.map((window) => runCells(context, job, { ...model, lags }, window, plan)),
  );
  const cells = (await Promise.all(pending)).flat();
  const runs = cells.filter((cell) => "total" in cell);
  const skipped = cells.filter((cell) => "reason" in cell);

  const { lags, horizon, decomposition } = model;
  const own = runs.find(
    (cell) => !cell.window && cell.lags === lags && cell.horizon === horizon && cell.decomposition === decomposition,
  );
  if (!own) throw new Error("The study's own model is missing from its grid.");
  const warnings = [...choice.warnings, ...estimate.warnings];
  if (skipped.length > 0) {
    const tooWide = skipped.some((cell) =>
      elasticNetHelps(keys.series.length, Math.min(cell.window ?? dates, dates), { ...model, lags: cell.lags }),
    );
    warnings.push(
      `${skipped.length} of the ${cells.length} combinations cannot be run, and are left out of the ranges. ` +
        `Try other windows (--window-grid)${tooWide ? `, fewer lags or ${ELASTIC_NET_REMEDY}` : " or lags (--lag-grid)"}.`,
    );
  }
  const thin = runs.filter((cell) => isThin(keys.series.length, cell.lags, cell.window ?? dates, model.estimator));
  if (thin.length > 0) {
    warnings.push(
      `With under two dates for each coefficient, noise widens the ranges through ${thin.length} of the ${counted(runs.length, "run")}. ` +
        "Try longer windows (--window-grid) or fewer lags (--lag-grid).",
    );
  }
  const { transform, droppedDates } = sample;
  return {
    ...keys,
    transform,
    droppedDates,
    own,
    runs,
    skipped,
    ...summarise(runs, grid, keys.series.length),
    warnings,
  };
}
