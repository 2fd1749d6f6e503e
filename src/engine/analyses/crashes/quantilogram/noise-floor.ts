import type { Dataset } from "../../../data/dataset";
import { onDates, pickRows, type Panel } from "../../../data/panel";
import { createRandom, randomIndex, type Random } from "../../../numerics/random";
import { buildSample, type Sample } from "../../../sample/sample";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { defineTask } from "../../task";
import { bootstrapAllPairs } from "./bootstrap";
import { crossQuantilograms, designOf, type Design } from "./estimate";
import { adjacencyOf, scoreOf } from "./score";
import type { ScoreSettings } from "./settings";
import { chiSquareVerdicts, findLinks, gammaTail, type Verdicts } from "./significance";

/** What the same days give in random order, where banks still fall together but none leads another. */
export interface ShuffledFloor {
  density: NoiseFloor;
  score: NoiseFloor;
}

export interface Shuffling {
  /** Daily returns if `overlap`, and otherwise the series as analysed. */
  columns: Float64Array[];
  /** Two-day means are taken after the shuffle, so that the floor has their overlap too. */
  overlap: boolean;
  weights: number[];
  settings: ScoreSettings;
  /** Present if the test is the bootstrap. */
  hurdle?: Verdicts;
}

interface Draw {
  density: number;
  score: number;
}

const HURDLE_REPLICATIONS = 200;

/** The daily returns behind a sample of two-day returns, on its dates. Only the floor needs them. */
export function dailyReturns(dataset: Dataset, sample: Sample, settings: ScoreSettings): Panel | undefined {
  if (sample.transform !== "two-day-return" || settings.placebo === 0) return undefined;
  const daily = buildSample(dataset, { ...settings, transform: "return" }, { transform: "return" });
  return onDates(daily.panel, sample.panel.dates);
}

function shuffledDays(random: Random, days: number): Int32Array {
  const order = new Int32Array(days);
  for (let day = 0; day < days; day++) {
    const place = randomIndex(random, day + 1);
    order[day] = order[place];
    order[place] = day;
  }
  return order;
}

function withDayBefore(column: Float64Array): Float64Array {
  const means = new Float64Array(column.length);
  for (let day = 0; day < column.length; day++) means[day] = (column[day] + column[(day || column.length) - 1]) / 2;
  return means;
}

function shuffledDesign({ columns, overlap, settings }: Shuffling, draw: number): Design {
  // The bootstrap uses the streams from 0.
  const order = shuffledDays(createRandom(settings.seed, -1 - draw), columns[0].length);
  const shuffled = columns.map((column) => pickRows(column, order));
  return designOf(overlap ? shuffled.map(withDayBefore) : shuffled, settings);
}

/** Q behaves alike in every shuffle, so one short bootstrap, of a shuffle of its own, sets the hurdle for all. */
export function bootstrapShuffled(shuffling: Shuffling): Verdicts {
  const { settings } = shuffling;
  const design = shuffledDesign(shuffling, settings.placebo);
  const replications = Math.min(settings.replications, HURDLE_REPLICATIONS);
  return bootstrapAllPairs(design, crossQuantilograms(design), { ...settings, replications });
}

export const hurdleTask = defineTask("quantilogram/hurdle", bootstrapShuffled);

export function drawShuffled(shuffling: Shuffling, draw: number): Draw {
  const { columns, weights, hurdle, settings } = shuffling;
  const { rho, q } = crossQuantilograms(shuffledDesign(shuffling, draw));
  const pValue = hurdle
    ? q.map((statistic, cell) => gammaTail(statistic, hurdle.mean[cell], hurdle.variance[cell]))
    : chiSquareVerdicts(q, settings.lags, settings).pValue;
  const { linked, linkCount } = findLinks(pValue, settings);
  const density = linkCount / (columns.length * (columns.length - 1));
  return { density, score: scoreOf(adjacencyOf(rho[0], linked), weights).score };
}

export const shuffleTask = defineTask("quantilogram/shuffle", drawShuffled);

export function floorOf(draws: Draw[]): ShuffledFloor {
  return {
    density: summariseFloor(draws.map(({ density }) => density)),
    score: summariseFloor(draws.map(({ score }) => score)),
  };
}
