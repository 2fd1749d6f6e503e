import { sliceRows } from "../../../data/panel";
import type { Transform } from "../../../sample/settings";
import type { Context } from "../../analysis";
import { buildReturnSample } from "../granger/sample";
import { correlateMeasures, type MeasureCorrelations } from "./correlations";
import { measureHistory, type MeasureHistory } from "./history";
import type { MeasureJob } from "./measure-windows";
import { measureFloors, type MeasureFloors } from "./noise-floor";
import { MEASURE_KEYS, type ComovementSettings } from "./settings";

export interface WindowMeasures extends MeasureHistory {
  noiseFloorByBanks?: MeasureFloors[];
}

export interface ComovementResult extends WindowMeasures {
  series: string[];
  controls: string[];
  transform: Transform;
  droppedDates: number;
  /** The same for the second window length. */
  second?: WindowMeasures;
  /** Absent only from previews. */
  correlations?: MeasureCorrelations;
}

const SHORTEST_WINDOW = 3;

/** Skips the few rows that make its windows end on the same dates as the first length's. */
function withLength(job: MeasureJob, length: number): MeasureJob {
  const skipped = (((job.length - length) % job.step) + job.step) % job.step;
  return { ...job, length, banks: sliceRows(job.banks, skipped), controls: sliceRows(job.controls, skipped) };
}

export async function run(context: Context<ComovementResult>, settings: ComovementSettings): Promise<ComovementResult> {
  const { window: length, secondWindow, step, test, level, correction } = settings;
  const { excess: banks, controls, transform, droppedDates } = buildReturnSample(context.dataset, settings);
  const sample = { series: banks.names, controls: controls.names, transform, droppedDates };
  const measure = async (
    job: MeasureJob,
    onProgress?: (soFar: () => MeasureHistory) => void,
  ): Promise<WindowMeasures> => {
    const { history, runs } = await measureHistory(context, job, onProgress);
    if (settings.placebo === 0) return history;
    return { ...history, noiseFloorByBanks: await measureFloors(context, job, runs, settings) };
  };

  const job = { banks, controls, length, step, rule: { test, level, correction }, wanted: MEASURE_KEYS };
  const first = await measure(job, (soFar) => context.preview(() => ({ ...sample, ...soFar() })));
  const warnings = [...first.warnings];
  const secondJob = withLength(job, secondWindow);
  let second: WindowMeasures | undefined;
  if (secondWindow >= SHORTEST_WINDOW && secondWindow <= secondJob.banks.dates.length) {
    if (secondWindow !== length) second = await measure(secondJob);
  } else if (secondWindow > 0) {
    warnings.push(
      `The second window is left out: it must be at least ${SHORTEST_WINDOW} days and no longer than the sample. ` +
        "Change its length (--second-window).",
    );
  }
  const correlations = correlateMeasures(second ? [first, second] : [first]);
  if (correlations.matrix.flat().some(Number.isNaN)) {
    warnings.push("A measure that never changes, or has fewer than two windows, has no correlation with the others.");
  }
  return { ...sample, ...first, second, correlations, warnings };
}
