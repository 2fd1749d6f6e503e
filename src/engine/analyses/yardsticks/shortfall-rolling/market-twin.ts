import { bandsOfTwins, twinWindows, type TwinBands } from "../../../inference/twin-ranges";
import { twinColumns, type Twins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import type { WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import type { TotalFloors } from "../shortfall/noise-floor";
import { TWIN_WINDOWS_PER_LENGTH } from "../shortfall/settings";
import { measureYardsticks, type Totals } from "../shortfall/yardsticks";
import { stretchOf, type RollingYardstickJob } from "./windows";

/** The totals that the market alone would give, in the windows that end on `dates`. */
export interface RollingTwins extends Record<keyof TotalFloors, TwinBands> {
  dates: string[];
}

interface TwinJob extends RollingYardstickJob {
  twins: Twins;
  /** A window without a result has no members. */
  windows: { window: number; members?: number[] }[];
}

const measureTwin = defineTask("shortfall/rolling-twins", (job: TwinJob, draw: number): (Totals | undefined)[] => {
  const twin = { ...job, banks: twinColumns(job.twins, draw) };
  return job.windows.map(
    ({ window, members }) => members && measureYardsticks(stretchOf(twin, members, window), job.calibration).total,
  );
});

export async function rollingTwins(
  context: Context,
  job: Omit<TwinJob, "windows">,
  { runs, dates, total }: { runs: WindowRun[]; dates: string[]; total: Record<keyof Totals, number[]> },
  count: number,
): Promise<RollingTwins> {
  const windows = twinWindows(dates.length, job, TWIN_WINDOWS_PER_LENGTH).map((window) => ({
    window,
    members: runs.find(({ first, end }) => first <= window && window < end)?.members,
  }));
  const draws = await context.map(measureTwin, { ...job, windows }, indices(count));
  const bands = (key: keyof TotalFloors): TwinBands =>
    bandsOfTwins(
      windows.map(({ window }) => total[key][window]),
      draws.map((draw) => draw.map((totals) => totals?.[key] ?? NaN)),
    );
  return {
    dates: windows.map(({ window }) => dates[window]),
    ...{ deltaCoVaR: bands("deltaCoVaR"), mes: bands("mes"), tailSimilarity: bands("tailSimilarity") },
  };
}
