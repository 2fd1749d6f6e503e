import { isoFromDay } from "../../../data/dates";
import type { WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { isMostOf, type Exit } from "./change";
import { totalsIn, type RollingJob } from "./solve-windows";

/** In points, for windows of up to 100 rows. A row weighs less in a longer one. */
const LEAST_STEP = 1;
/** The root mean square of the banks' standard scores, which is 1 on an average day. */
const EXTREME_SCORE = 2;
/** With a longer step so much of the window is replaced that no one day explains a change. */
const MOST_REPLACED = 0.25;

/** The most extreme of the rows that a step drops or leaves only as lags, if any is extreme. */
function extremeRow({ panel, model, length, step }: RollingJob, members: number[], start: number): number | undefined {
  const scores = new Float64Array(step + model.lags);
  for (const bank of members) {
    const column = panel.columns[bank];
    let [total, squares] = [0, 0];
    for (let row = start; row < start + length; row++) {
      const value = column[row] - column[start];
      total += value;
      squares += value * value;
    }
    const centre = column[start] + total / length;
    const variance = squares / length - (total / length) ** 2;
    for (let at = 0; at < scores.length; at++) scores[at] += (column[start + at] - centre) ** 2 / variance;
  }
  const least = EXTREME_SCORE ** 2 * members.length;
  // A row weighs most as a response, so a lag is blamed only if no response is extreme.
  for (const first of [model.lags, 0]) {
    const largest = Math.max(...scores.subarray(first));
    if (largest >= least) return start + scores.indexOf(largest, first);
  }
  return undefined;
}

export interface Suspect {
  /** The window before the step. */
  window: number;
  members: number[];
  row: number;
}

/** The large steps at which an extreme day leaves. */
export function suspectSteps(job: RollingJob, runs: WindowRun[], total: number[]): Suspect[] {
  if (job.step > MOST_REPLACED * job.length) return [];
  const least = LEAST_STEP * Math.min(1, 100 / job.length);
  const suspects: Suspect[] = [];
  for (const { first, end, members } of runs) {
    for (let window = first; window < end; window++) {
      const fall = total[window] - total[window + 1];
      // Dropping several rows raises the total through noise alone, which would pass for the cause of any rise.
      if (!((job.step > 1 ? fall : Math.abs(fall)) >= least)) continue;
      const row = extremeRow(job, members, window * job.step);
      if (row !== undefined) suspects.push({ window, members, row });
    }
  }
  return suspects;
}

/** Refits the rows that the windows on both sides of each step share, which parts what left from what came. */
export async function confirmExits(
  context: Context,
  job: RollingJob,
  suspects: Suspect[],
  { dates, total }: { dates: string[]; total: number[] },
): Promise<Exit[]> {
  const shared = await context.map(
    totalsIn,
    { ...job, length: job.length - job.step },
    suspects.map(({ window, members }) => [{ first: window + 1, end: window + 2, members }]),
  );
  return suspects.flatMap(({ window, row }, at) => {
    const [change, points] = [total[window + 1] - total[window], shared[at][0] - total[window]];
    const day = isoFromDay(job.panel.dates[row]);
    return isMostOf(points, change) ? [{ date: dates[window + 1], day, change, points }] : [];
  });
}
