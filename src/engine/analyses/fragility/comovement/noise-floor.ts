import { presentValues, sliceRows } from "../../../data/panel";
import { createRandom, randomIndex } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import type { WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { chunksOf, defineTask } from "../../task";
import { windowMeasurer, type MeasureJob } from "./measure-windows";
import type { MeasureKey } from "./settings";

/** What each measure would be among this many unrelated banks. */
export type MeasureFloors = Record<MeasureKey, NoiseFloor> & { banks: number };

interface Draw {
  window: number;
  members: number[];
  stream: number;
}

/** A rare number of banks still gets this share of the draws. */
const LEAST_SHARE = 0.2;
const PRODUCTS_PER_CHUNK = 2e7;
/** The draws themselves use the streams from 0. */
const WINDOW_STREAM = -1;

/** Each draw keeps a real window's banks and controls, but takes each bank's returns from a random place of its own. */
const measureDraws = defineTask("comovement/placebo", (job: MeasureJob & { seed: number }, draws: Draw[]) => {
  const { banks, length, step } = job;
  const histories = banks.columns.map(presentValues);
  return draws.map(({ window, members, stream }) => {
    const random = createRandom(job.seed, stream);
    const columns = members.map((bank) => {
      const values = histories[bank];
      const offset = randomIndex(random, values.length);
      return new Float64Array(length).map((_, row) => values[(offset + row) % values.length]);
    });
    const controls = sliceRows(job.controls, window * step, window * step + length);
    return windowMeasurer({ names: members.map((bank) => banks.names[bank]), columns }, controls, job)(0);
  });
});

export async function measureFloors(
  context: Context,
  job: MeasureJob,
  runs: WindowRun[],
  { placebo, seed }: { placebo: number; seed: number },
): Promise<MeasureFloors[]> {
  const windows = runs
    .filter(({ members }) => members.length > 1)
    .flatMap(({ first, end, members }) => indices(end - first).map((offset) => ({ window: first + offset, members })));
  const counts = [...new Set(windows.map(({ members }) => members.length))].sort((a, b) => a - b);
  const random = createRandom(seed, WINDOW_STREAM);
  const draws = counts
    .flatMap((count) => {
      const alike = windows.filter(({ members }) => members.length === count);
      const share = Math.max(LEAST_SHARE, alike.length / windows.length);
      return indices(Math.ceil(share * placebo)).map(() => alike[randomIndex(random, alike.length)]);
    })
    .map((draw, stream) => ({ ...draw, stream }));
  const chunks = chunksOf(draws.length, PRODUCTS_PER_CHUNK / (job.length * job.banks.names.length ** 2));
  const inputs = chunks.map(({ first, end }) => draws.slice(first, end));
  const measured = (await context.map(measureDraws, { ...job, seed }, inputs)).flat();
  return counts.map((banks) => {
    const alike = measured.filter((_, draw) => draws[draw].members.length === banks);
    const floor = (key: MeasureKey): NoiseFloor => summariseFloor(alike.map((draw) => draw[key]));
    return { banks, ledoitWolf: floor("ledoitWolf"), pca: floor("pca"), granger: floor("granger") };
  });
}
