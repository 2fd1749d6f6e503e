import { bandsOfTwins, twinWindows, type TwinBands } from "../../../inference/twin-ranges";
import { twinColumns, type Twins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import type { WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import type { MeasureHistory } from "./history";
import { membersOf, windowMeasurer, type MeasureJob } from "./measure-windows";
import { TWIN_WINDOWS_PER_LENGTH, type MeasureKey } from "./settings";

/** What the market alone would give, in the windows that end on `dates`. */
export interface MeasureTwins extends Record<MeasureKey, TwinBands> {
  dates: string[];
}

interface TwinJob extends MeasureJob {
  twins: Twins;
  runs: WindowRun[];
  windows: number[];
}

/** A twin's windows have the real ones' banks. */
const measureTwin = defineTask("comovement/twins", (job: TwinJob, draw: number) => {
  const twin = { ...job.banks, columns: twinColumns(job.twins, draw) };
  return job.runs.flatMap(({ first, end, members }) => {
    const windows = job.windows.filter((window) => first <= window && window < end);
    if (windows.length === 0) return [];
    const measure = windowMeasurer(membersOf(twin, members), job.controls, job);
    return windows.map((window) => measure(window * job.step));
  });
});

export async function measureTwins(
  context: Context,
  job: Omit<TwinJob, "windows">,
  history: MeasureHistory,
  count: number,
): Promise<MeasureTwins> {
  const windows = twinWindows(history.dates.length, job, TWIN_WINDOWS_PER_LENGTH);
  const draws = await context.map(measureTwin, { ...job, windows }, indices(count));
  const bands = (key: MeasureKey): TwinBands =>
    bandsOfTwins(
      windows.map((window) => history[key][window]),
      draws.map((draw) => draw.map((measured) => measured[key])),
    );
  const dates = windows.map((window) => history.dates[window]);
  return { dates, ledoitWolf: bands("ledoitWolf"), pca: bands("pca"), granger: bands("granger") };
}
