import { twinColumns, type Twins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import { splitRuns, type WindowRun } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { chunksOf, defineTask } from "../../task";
import { operationsPerFit } from "../connectedness/cost";
import { OPERATIONS_PER_CHUNK, twinEffort, windowsPerChunk } from "./cost";
import type { RollingSettings } from "./settings";
import { totalsIn, type RollingJob } from "./solve-windows";
import { twinBand, type TwinBand } from "./twin-band";

export interface RollingTwin extends TwinBand {
  /** The twins were fitted in windows this far apart, and are joined by straight lines between them. */
  every: number;
}

const twinTotals = defineTask(
  "rolling/twins",
  ({ job, twins }: { job: RollingJob; twins: Twins }, { draw, runs }: { draw: number; runs: WindowRun[] }) =>
    totalsIn.perform({ ...job, panel: { ...job.panel, columns: twinColumns(twins, draw) } }, runs),
);

/** Every so many windows of each run, and its last, so that no line joins two sets of banks. */
function thinned(runs: WindowRun[], every: number): WindowRun[] {
  return runs.flatMap(({ first, end, members }) =>
    [...chunksOf(end - first - 1, every).map((chunk) => first + chunk.first), end - 1].map((window) => ({
      first: window,
      end: window + 1,
      members,
    })),
  );
}

/** The totals of the fitted windows, joined up, in the windows where the real banks have one. */
function joined(fitted: number[], totals: number[], real: number[]): Float64Array {
  const line = new Float64Array(real.length).fill(NaN);
  fitted.forEach((window, at) => {
    line[window] = totals[at];
    const slope = (totals[at + 1] - totals[at]) / (fitted[at + 1] - window);
    for (let ahead = 1; window + ahead < fitted[at + 1]; ahead++) line[window + ahead] = totals[at] + slope * ahead;
  });
  return line.map((value, window) => (Number.isNaN(real[window]) ? NaN : value));
}

/** Rolls the same windows, each with the same banks, over twins of the whole sample. */
export async function rollingTwin(
  context: Context,
  job: RollingJob,
  twins: Twins,
  { runs, total }: { runs: WindowRun[]; total: number[] },
  settings: RollingSettings,
): Promise<RollingTwin> {
  const { model, length, step } = job;
  const banks = job.panel.names.length;
  const { draws, every } = twinEffort(banks, total.length, model, settings);
  const pieces = every > 1 ? thinned(runs, every) : splitRuns(runs, windowsPerChunk(banks, job));
  const fitted = pieces.flatMap(({ first, end }) => indices(end - first).map((offset) => first + offset));
  const perPiece = (operationsPerFit(banks, length, model, every > 1 ? length : step) * fitted.length) / pieces.length;
  const chunks = chunksOf(pieces.length, OPERATIONS_PER_CHUNK / perPiece);
  const inputs = indices(draws).flatMap((draw) =>
    chunks.map(({ first, end }) => ({ draw, runs: pieces.slice(first, end) })),
  );
  const outputs = await context.map(twinTotals, { job, twins }, inputs);
  const histories = indices(draws).map((draw) =>
    joined(fitted, outputs.slice(draw * chunks.length, (draw + 1) * chunks.length).flat(), total),
  );
  return { ...twinBand(histories), every };
}
