import { sliceRows } from "../../../data/panel";
import type { Transform } from "../../../sample/settings";
import type { Context } from "../../analysis";
import { buildReturnSample, notReturnsNotes, twinsOfExcess } from "../granger/sample";
import { correlateMeasures, type MeasureCorrelations } from "./correlations";
import { measureHistory, type MeasureHistory } from "./history";
import { measureTwins, type MeasureTwins } from "./market-twin";
import type { MeasureJob } from "./measure-windows";
import { measureFloors, type MeasureFloors } from "./noise-floor";
import { MEASURE_KEYS, type ComovementSettings } from "./settings";

export interface WindowMeasures extends MeasureHistory {
  marketTwin?: MeasureTwins;
  noiseFloorByBanks?: MeasureFloors[];
}

export interface ComovementResult extends WindowMeasures {
  series: string[];
  controls: string[];
  transform: Transform;
  droppedDates: number;
  /** The same for the second window length. */
  second?: WindowMeasures;
  /** Absent only from early previews. */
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
  const returns = buildReturnSample(context.dataset, settings);
  const { excess: banks, controls, transform, droppedDates } = returns;
  const sample = { series: banks.names, controls: controls.names, transform, droppedDates };
  const job: MeasureJob = { banks, controls, length, step, rule: { test, level, correction }, wanted: MEASURE_KEYS };
  const first = await measureHistory(context, job, (soFar) => context.preview(() => ({ ...sample, ...soFar() })));
  const warnings = [...first.history.warnings];
  const secondJob = withLength(job, secondWindow);
  let second: typeof first | undefined;
  if (secondWindow >= SHORTEST_WINDOW && secondWindow <= secondJob.banks.dates.length) {
    if (secondWindow !== length) second = await measureHistory(context, secondJob);
  } else if (secondWindow > 0) {
    warnings.push(
      `The second window is left out: it must be at least ${SHORTEST_WINDOW} days and no longer than the sample. ` +
        "Change its length (--second-window).",
    );
  }
  const correlations = correlateMeasures(second ? [first.history, second.history] : [first.history]);
  if (correlations.matrix.flat().some(Number.isNaN)) {
    warnings.push("A measure that never changes, or has fewer than two windows, has no correlation with the others.");
  }
  const notes = [...(first.history.notes ?? []), ...notReturnsNotes(context.dataset, returns)];
  const result = { ...sample, ...first.history, second: second?.history, correlations, warnings, notes };
  context.preview(() => result);

  const chanceIn = async (
    measured: MeasureJob,
    { history, runs }: typeof first,
  ): Promise<Omit<WindowMeasures, keyof MeasureHistory>> => {
    const twins = settings.twins > 0 ? twinsOfExcess(context.dataset, settings, measured.banks) : undefined;
    return {
      marketTwin: twins && (await measureTwins(context, { ...measured, twins, runs }, history, settings.twins)),
      noiseFloorByBanks: settings.placebo > 0 ? await measureFloors(context, measured, runs, settings) : undefined,
    };
  };
  const withChance = { ...result, ...(await chanceIn(job, first)) };
  context.preview(() => withChance);
  return { ...withChance, second: second && { ...second.history, ...(await chanceIn(secondJob, second)) } };
}
