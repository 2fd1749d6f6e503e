import type { Dataset } from "../../../data/dataset";
import { onDates, pickRows, selectSeries, type Panel } from "../../../data/panel";
import { fitMarket } from "../../../inference/market-twin";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { twinColumns, type Twins } from "../../../inference/twins";
import { createRandom, randomIndex } from "../../../numerics/random";
import { buildSample, type Sample } from "../../../sample/sample";
import { defineTask } from "../../task";
import { bootstrapAllPairs } from "./bootstrap";
import { crossQuantilograms, designOf, type Design } from "./estimate";
import { adjacencyOf, scoreOf } from "./score";
import type { ScoreSettings } from "./settings";
import { chiSquareVerdicts, findLinks, gammaTail, type Verdicts } from "./significance";

// A network is set beside those of samples in which no bank leads another: its market twins, and its days shuffled.

export interface Draw {
  density: number;
  score: number;
}

export type DrawSummary = Record<keyof Draw, NoiseFloor>;

/** What rival samples are made from. Returns are transformed `after` the draw, so that two-day means overlap there too. */
export interface Material extends Pick<Twins, "after"> {
  panel: Panel;
}

export interface Rivals extends Pick<Twins, "after"> {
  /** Shuffled, unless there are `twins`. */
  columns: Float64Array[];
  twins?: Twins;
  count: number;
  weights: number[];
  settings: ScoreSettings;
  /** Present if the test is the bootstrap. */
  hurdle?: Verdicts;
}

const HURDLE_REPLICATIONS = 200;

export function materialOf(dataset: Dataset, { panel, transform }: Sample, settings: ScoreSettings): Material {
  if (transform !== "two-day-return" && transform !== "abs-return") return { panel };
  const returns = buildSample(dataset, { ...settings, transform: "return" }, { transform: "return" });
  return { panel: onDates(returns.panel, panel.dates), after: transform };
}

/** The twins and then the shuffles of one period. */
export function rivalsOf(
  { panel, after }: Material,
  period: Panel,
  weights: number[],
  settings: ScoreSettings,
): Rivals[] {
  const { columns } = after ? onDates(selectSeries(panel, period.names), period.dates) : period;
  const twins = settings.twins > 0 ? { model: fitMarket(columns), after, seed: settings.seed } : undefined;
  const shared = { columns, after, weights, settings };
  return [
    { ...shared, twins, count: settings.twins },
    { ...shared, count: settings.placebo },
  ];
}

function withDayBefore(column: Float64Array): Float64Array {
  const means = new Float64Array(column.length);
  for (let day = 0; day < column.length; day++) means[day] = (column[day] + column[(day || column.length) - 1]) / 2;
  return means;
}

function shuffledColumns({ columns, after, settings }: Rivals, draw: number): Float64Array[] {
  // The bootstrap uses the streams from 0.
  const random = createRandom(settings.seed, -1 - draw);
  const order = new Int32Array(columns[0].length);
  for (let day = 0; day < order.length; day++) {
    const place = randomIndex(random, day + 1);
    order[day] = order[place];
    order[place] = day;
  }
  const shuffled = columns.map((column) => pickRows(column, order));
  if (!after) return shuffled;
  return shuffled.map((column) => (after === "abs-return" ? column.map(Math.abs) : withDayBefore(column)));
}

function rivalDesign(rivals: Rivals, draw: number): Design {
  return designOf(rivals.twins ? twinColumns(rivals.twins, draw) : shuffledColumns(rivals, draw), rivals.settings);
}

/** Q behaves alike in every rival, so one short bootstrap, of a rival of its own, sets the hurdle for all. */
export function hurdleOf(rivals: Rivals): Verdicts | undefined {
  const { settings, count } = rivals;
  if (settings.test !== "bootstrap" || count === 0) return undefined;
  const design = rivalDesign(rivals, count);
  const replications = Math.min(settings.replications, HURDLE_REPLICATIONS);
  return bootstrapAllPairs(design, crossQuantilograms(design), { ...settings, replications });
}

export const hurdleTask = defineTask("quantilogram/hurdle", (all: Rivals[], kind: number) => hurdleOf(all[kind]));

export function drawRival(rivals: Rivals, draw: number): Draw {
  const { columns, weights, hurdle, settings } = rivals;
  const { rho, q } = crossQuantilograms(rivalDesign(rivals, draw));
  const pValue = hurdle
    ? q.map((statistic, cell) => gammaTail(statistic, hurdle.mean[cell], hurdle.variance[cell]))
    : chiSquareVerdicts(q, settings.lags, settings).pValue;
  const { linked, linkCount } = findLinks(pValue, settings);
  const density = linkCount / (columns.length * (columns.length - 1));
  return { density, score: scoreOf(adjacencyOf(rho[0], linked), weights).score };
}

export const rivalTask = defineTask("quantilogram/rival", drawRival);

export function summariseDraws(draws: Draw[]): DrawSummary | undefined {
  if (draws.length === 0) return undefined;
  return {
    density: summariseFloor(draws.map(({ density }) => density)),
    score: summariseFloor(draws.map(({ score }) => score)),
  };
}
