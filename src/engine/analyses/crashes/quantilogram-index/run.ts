import { isoFromDay } from "../../../data/dates";
import { sliceRows, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { groupSeries } from "../../../sample/groups";
import { formPeriod, type LeftOut } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { requireTails } from "../quantilogram/applies";
import { materialOf, summariseDraws } from "../quantilogram/rivals";
import { totalsByGroup } from "../quantilogram/score";
import type { Weighting } from "../quantilogram/settings";
import { densityAllowed } from "../quantilogram/significance";
import { methodWarnings } from "../quantilogram/warnings";
import { createWeigher } from "../quantilogram/weights";
import { twinHistory, windowsAboveMarket, type TwinHistory } from "./market";
import { quarterWindows, type QuarterWindow } from "./quarters";
import type { IndexSettings } from "./settings";
import { windowWarnings, type PlannedWindow } from "./warnings";
import { solveWindow, type SolvedWindow } from "./window";

/** Each as `[window][bank]` or `[window][group]`; NaN for one that is not in the window. */
export type Contributions = Record<"transmitted" | "received" | "net", number[][]>;

export interface IndexResult extends Findings, Contributions {
  series: string[];
  transform: Transform;
  droppedDates: number;
  /** Banks that are in no window. */
  leftOut: LeftOut[];
  /** Each window's last date, and the first day of its first quarter. */
  dates: string[];
  starts: string[];
  banks: number[];
  observations: number[];
  score: number[];
  index: number[];
  density: number[];
  chanceDensity: number[];
  /** What the market alone would give; the index is on the real one's scale. */
  marketTwin?: Record<"score" | "index" | "density", TwinHistory>;
  /** The windows whose score exceeds the twins' by more than any twin's does anywhere. */
  aboveMarket?: boolean[];
  /** Means over the shuffled draws; the index is on the real one's scale. */
  noiseFloor?: Record<"score" | "index" | "density", number[]>;
  weighting: Weighting;
  baseYear?: number;
  groups?: { names: string[] } & Contributions;
  /** Only in previews: the windows that the bootstrap has not reached, which rest on the chi-square test. */
  awaitingBootstrap?: number;
}

function planWindow(panel: Panel, window: QuarterWindow, { lags, ...rule }: IndexSettings): PlannedWindow {
  const unusable = (gap: string): PlannedWindow => ({
    ...window,
    series: [],
    observations: 0,
    periodEnd: window.lastDay,
    gap,
  });
  try {
    const { panel: kept, keys } = formPeriod(sliceRows(panel, window.first, window.end), rule);
    const { series, observations } = keys;
    if (observations < lags + 2) return unusable(`there are too few dates for ${counted(lags, "lag")}`);
    return { ...window, series, observations, periodEnd: kept.dates[observations - 1] };
  } catch (error) {
    if (error instanceof InputError) return unusable("fewer than two banks cover the same dates");
    throw error;
  }
}

export async function run(context: Context<IndexResult>, settings: IndexSettings): Promise<IndexResult> {
  const { dataset } = context;
  requireTails(dataset, settings);
  const sample = buildSample(dataset, settings, { transform: "return" });
  const { panel, transform, droppedDates } = sample;
  const series = panel.names;
  const windows = quarterWindows(panel.dates, settings.quarters).map((window) => planWindow(panel, window, settings));
  const periodEnds = [...new Set(windows.map(({ periodEnd }) => periodEnd))].sort((a, b) => a - b);
  const weigher = createWeigher(dataset, series, periodEnds, settings);
  const grouping = settings.groupBy ? groupSeries(dataset.banks, series, settings.groupBy) : undefined;
  const usable = windows.filter(({ gap }) => !gap);
  const inputs = usable.map(({ first, end, periodEnd, series: members }) => {
    return { first, end, weights: weigher.weigh(members, periodEnds.indexOf(periodEnd)) };
  });
  const leftOut = series
    .filter((bank) => !usable.some((window) => window.series.includes(bank)))
    .map((bank) => ({ series: bank, reason: "covers no window" }));

  const assemble = (outputs: SolvedWindow[]): IndexResult => {
    const solved = windows.map((window): SolvedWindow | undefined => outputs[usable.indexOf(window)]);
    const read = (part: (window: SolvedWindow) => number | undefined): number[] =>
      solved.map((window) => (window && part(window)) ?? NaN);
    const byBank = (key: keyof Contributions): number[][] =>
      windows.map((window, at) => series.map((bank) => solved[at]?.[key][window.series.indexOf(bank)] ?? NaN));
    const [transmitted, received, net] = [byBank("transmitted"), byBank("received"), byBank("net")];
    const byGroup = (rows: number[][]): number[][] => rows.map((row) => totalsByGroup(row, grouping?.members ?? []));
    const score = read((window) => window.score);
    const largest = Math.max(...score.filter(Number.isFinite));
    const asIndex = (scores: number[]): number[] => scores.map((one) => (largest > 0 ? 100 * (one / largest) : NaN));
    const floorScore = read(({ shuffles }) => summariseDraws(shuffles)?.score.mean);
    const floorDensity = read(({ shuffles }) => summariseDraws(shuffles)?.density.mean);
    const hasTwins = outputs.length > 0 && outputs.every(({ twins }) => twins.length > 0);
    return {
      ...{ series, transform, droppedDates, leftOut, weighting: weigher.weighting, baseYear: weigher.baseYear },
      dates: windows.map(({ lastDay }) => isoFromDay(lastDay)),
      starts: windows.map(({ firstDay }) => isoFromDay(firstDay)),
      banks: windows.map((window) => window.series.length),
      observations: windows.map(({ observations }) => observations),
      ...{ score, index: asIndex(score), density: read(({ density }) => density) },
      chanceDensity: windows.map((window) => (window.gap ? NaN : densityAllowed(window.series.length, settings))),
      marketTwin: hasTwins
        ? {
            score: twinHistory(solved, "score"),
            index: twinHistory(solved, "score", largest > 0 ? 100 / largest : NaN),
            density: twinHistory(solved, "density"),
          }
        : undefined,
      aboveMarket: hasTwins ? windowsAboveMarket(solved, settings.twins) : undefined,
      noiseFloor: floorDensity.some(Number.isFinite)
        ? { score: floorScore, index: asIndex(floorScore), density: floorDensity }
        : undefined,
      ...{ transmitted, received, net },
      groups: grouping && {
        names: grouping.names,
        ...{ transmitted: byGroup(transmitted), received: byGroup(received), net: byGroup(net) },
      },
      warnings: [
        ...methodWarnings(sample, settings),
        ...windowWarnings(windows, solved, series, settings),
        ...weigher.warnings(),
        ...(grouping?.warnings ?? []),
      ],
    };
  };

  const bootstraps = settings.test === "bootstrap";
  const quick = { ...settings, test: bootstraps ? "chi-square" : settings.test } as const;
  const outputs = await context.map(solveWindow, { panel, settings: quick }, inputs);
  if (!bootstraps && settings.twins + settings.placebo === 0) return assemble(outputs);

  let awaited = inputs.length;
  const provisional = (): IndexResult => ({ ...assemble(outputs), awaitingBootstrap: bootstraps ? awaited : 0 });
  context.preview(provisional);
  const job = { panel, material: materialOf(dataset, sample, settings), settings };
  await context.map(solveWindow, job, inputs, (refined, index) => {
    outputs[index] = refined;
    awaited--;
    context.preview(provisional);
  });
  return assemble(outputs);
}
