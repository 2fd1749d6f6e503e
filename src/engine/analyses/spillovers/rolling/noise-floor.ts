import { presentValues } from "../../../data/panel";
import { createRandom, randomIndex } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import type { WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { drawsToMake, FEWEST_DRAWS, operationsPerFit } from "../connectedness/cost";
import { floorOf, placeboDraws, type CountedFloor } from "../connectedness/noise-floor";
import { reasonForGap, type RollingJob } from "./solve-windows";

export interface RollingFloor {
  /** Over random windows. */
  noiseFloor?: CountedFloor;
  /** The floor rises with the number of banks, so there is one for each number that occurs. */
  noiseFloorByBanks?: (CountedFloor & { banks: number })[];
  /** Over random windows, for each frequency band. */
  noiseFloorByBand?: CountedFloor[];
  /** The same for R²'s same-day and lagged parts. */
  noiseFloorByPart?: CountedFloor[];
}

/** A rare number of banks still gets this share of the draws. */
const LEAST_SHARE = 0.25;
/** The draws themselves use the streams from 0. */
const WINDOW_STREAM = -1;

export async function rollingFloor(
  context: Context,
  job: RollingJob,
  runs: WindowRun[],
  { placebo, seed, limitDraws = false }: { placebo: number; seed: number; limitDraws?: boolean },
): Promise<RollingFloor> {
  const windows = runs
    .filter(({ members }) => !reasonForGap(members.length, job))
    .flatMap(({ first, end, members }) => new Array<number[]>(end - first).fill(members));
  const perFit = operationsPerFit(job.panel.names.length, job.length, job.model);
  const draws = drawsToMake(placebo, limitDraws, perFit, FEWEST_DRAWS.placebo);
  if (draws === 0 || windows.length === 0) return {};
  const random = createRandom(seed, WINDOW_STREAM);
  const pick = (among: number[][], count: number): number[][] =>
    indices(Math.max(0, count)).map(() => among[randomIndex(random, among.length)]);
  const members = pick(windows, draws);
  const counts = [...new Set(windows.map((banks) => banks.length))].sort((a, b) => a - b);
  for (const count of counts) {
    const ofSize = (banks: number[]): boolean => banks.length === count;
    members.push(...pick(windows.filter(ofSize), Math.ceil(LEAST_SHARE * draws) - members.filter(ofSize).length));
  }
  const columns = job.panel.columns.map(presentValues);
  const totals = await placeboDraws(context, { columns, rows: job.length, model: job.model, seed }, members);
  return {
    noiseFloor: floorOf(totals.slice(0, draws)),
    noiseFloorByBand:
      job.model.bands && indices(job.model.bands.length + 1).map((band) => floorOf(totals.slice(0, draws), band)),
    noiseFloorByPart:
      job.model.approach === "r-squared" ? [0, 1].map((part) => floorOf(totals.slice(0, draws), part)) : undefined,
    noiseFloorByBanks: counts.map((banks) => ({
      banks,
      ...floorOf(totals.filter((_, draw) => members[draw].length === banks)),
    })),
  };
}
