import { onDates, selectSeries, sliceRows, type Panel } from "../../../data/panel";
import { indices } from "../../../numerics/statistics";
import { formPeriod } from "../../../sample/period";
import { bootstrapAllPairs } from "../quantilogram/bootstrap";
import { crossQuantilograms, designOf } from "../quantilogram/estimate";
import { bootstrapShuffled, drawShuffled, floorOf, type ShuffledFloor } from "../quantilogram/noise-floor";
import { adjacencyOf, scoreOf, type Score } from "../quantilogram/score";
import { chiSquareVerdicts, findLinks } from "../quantilogram/significance";
import { findTies, type Ties } from "../quantilogram/warnings";
import { defineTask, type Chunk } from "../../task";
import type { IndexSettings } from "./settings";

export interface IndexJob {
  panel: Panel;
  /** For the noise floor of two-day returns. */
  daily?: Panel;
  settings: IndexSettings;
}

export interface WindowInput extends Chunk {
  weights: number[];
}

/** Lists are over the window's own banks. */
export interface SolvedWindow extends Score {
  density: number;
  ties: Ties;
  noiseFloor?: ShuffledFloor;
}

function solve({ panel: whole, daily, settings }: IndexJob, { first, end, weights }: WindowInput): SolvedWindow {
  const { panel } = formPeriod(sliceRows(whole, first, end), settings);
  const count = panel.names.length;
  const design = designOf(panel.columns, settings);
  const estimate = crossQuantilograms(design);
  const bootstraps = settings.test === "bootstrap";
  const verdicts = bootstraps
    ? bootstrapAllPairs(design, estimate, settings)
    : chiSquareVerdicts(estimate.q, settings.lags, settings);
  const { linked, linkCount } = findLinks(verdicts.pValue, settings);
  const solved = {
    ...scoreOf(adjacencyOf(estimate.rho[0], linked), weights),
    density: linkCount / (count * (count - 1)),
    ties: findTies(design, estimate),
  };
  if (settings.placebo === 0) return solved;
  const { columns } = daily ? onDates(selectSeries(daily, panel.names), panel.dates) : panel;
  const shuffling = { columns, overlap: daily !== undefined, weights, settings };
  const hurdle = bootstraps ? bootstrapShuffled(shuffling) : undefined;
  const draws = indices(settings.placebo).map((draw) => drawShuffled({ ...shuffling, hurdle }, draw));
  return { ...solved, noiseFloor: floorOf(draws) };
}

/** One window, exactly as `quantilogram` treats it as a period. */
export const solveWindow = defineTask("quantilogram-index/window", solve);
