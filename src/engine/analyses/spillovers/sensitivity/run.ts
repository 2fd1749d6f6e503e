import { indices } from "../../../numerics/statistics";
import { twinSource } from "../../../inference/twins";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { sampleNeeds, signedPanel, SIGNS } from "../connectedness/asymmetry";
import { drawsToMake, operationsPerFit } from "../connectedness/cost";
import { estimateSpillovers, isThin } from "../connectedness/estimate";
import { chooseLags } from "../connectedness/lag-selection";
import { floorOf, placeboDraws } from "../connectedness/noise-floor";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import { elasticNetHelps, modelOf } from "../connectedness/specification";
import { blocksOf, FACTORS, gridOf } from "./grid";
import { runBlock, type Skipped } from "./run-block";
import type { SensitivitySettings } from "./settings";
import { summarise, type Run, type Summary } from "./summary";

export interface SensitivityResult extends Findings, PeriodKeys, Summary {
  transform: Transform;
  droppedDates: number;
  /** The study's own model, on the whole period. */
  own: Run;
  runs: Run[];
  skipped: Skipped[];
  /** The own run cannot be told from one of unrelated banks, so its ranks mean nothing. */
  withinNoise: boolean;
}

/** A floor's upper end takes so many times the draws that its mean does. */
const VERDICT_DRAWS = 10;

/** Evenly spaced from `last` back to `first`. */
function spacedRows(first: number, last: number, count: number): number[] {
  const gaps = Math.min(count - 1, last - first);
  return indices(gaps + 1).map((at) => last - Math.round((at * (last - first)) / Math.max(1, gaps)));
}

export async function run(context: Context, settings: SensitivitySettings): Promise<SensitivityResult> {
  const { floorDraws, twinDraws, asymmetry, seed } = settings;
  const sample = buildSample(context.dataset, settings, sampleNeeds(settings));
  // One set of banks for every run, or their ranks could not be compared.
  const { panel, keys } = formPeriod(sample.panel, settings);
  const choice = chooseLags(panel.columns, settings);
  const model = modelOf(settings, choice.lags);
  const estimate = estimateSpillovers(panel, model);
  const grid = gridOf(settings, model);
  for (const sign of asymmetry ? SIGNS : []) signedPanel(panel, sign);
  const job = {
    columns: panel.columns,
    twinned: twinSource(context.dataset, settings, { transform: sample.transform }, panel),
    seed,
  };
  const dates = keys.observations;

  // Windows of every length end on the same dates, so that only their length differs.
  const lengths = grid.window.flatMap((window) => (window && window < dates ? [window] : []));
  const plan = {
    ends: spacedRows(Math.max(0, ...lengths), dates, settings.windowsSampled),
    floorDraws,
    twinDraws,
    asymmetry,
  };
  const pending = blocksOf(grid, model).map((block) => runBlock(context, job, block, plan));
  const cells = (await Promise.all(pending)).flat();
  const runs = cells.filter((cell) => "total" in cell);
  const skipped = cells.filter((cell) => "reason" in cell);

  const wanted = { ...settings, lags: model.lags, window: null };
  const own = runs.find((cell) => FACTORS.every((factor) => cell[factor] === wanted[factor]));
  if (!own) throw new Error("The study's own model is missing from its grid.");
  const perFit = operationsPerFit(keys.series.length, dates, model);
  const verdictDraws = drawsToMake(VERDICT_DRAWS * floorDraws, true, perFit, floorDraws);
  const everyone = new Array<number[]>(verdictDraws).fill(indices(keys.series.length));
  const floor = floorOf(await placeboDraws(context, { columns: panel.columns, rows: dates, model, seed }, everyone));
  const notes: string[] = [];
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
  if (grid.approach.includes("r-squared") && model.estimator) {
    warnings.push(
      "The R² approach needs least squares, and is not tried. Drop it (--approach-grid), or change the estimator (--estimator).",
    );
  }
  if (floorDraws === 0) notes.push("There is no noise floor without draws (--floor-draws).");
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
    withinNoise: estimate.withinNoise || own.total <= floor.high,
    ...summarise(runs, grid, keys.series.length),
    warnings,
    notes,
  };
}
