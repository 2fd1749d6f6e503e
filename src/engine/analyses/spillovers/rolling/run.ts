import { isoDates, type DateRange } from "../../../data/dates";
import { InputError } from "../../../errors";
import { twinSource } from "../../../inference/twins";
import type { LeftOut } from "../../../sample/period";
import type { Transform } from "../../../sample/settings";
import { bankChanges, type BankChange, type Gap } from "../../../sample/window-history";
import { planWindows, splitRuns, type Windows } from "../../../sample/windows";
import { inlineContext, withoutPreviews, type Context, type Findings } from "../../analysis";
import { operationsPerFit } from "../connectedness/cost";
import { changeBetween, type Change, type Exit } from "./change";
import type { PeriodComparison } from "./comparisons";
import { OPERATIONS_PER_CHUNK, windowsPerChunk } from "./cost";
import { confirmExits, suspectSteps } from "./exits";
import { historyFindings } from "./findings";
import { History, type Asymmetry, type Summaries } from "./history";
import { rollingTwin, type RollingTwin } from "./market-twin";
import { rollingFloor, type RollingFloor } from "./noise-floor";
import type { PeriodsClaim } from "./periods-differ";
import { prepareRolling, type RollingSample } from "./prepare";
import type { RollingSettings } from "./settings";
import { signedHistories } from "./signs";
import { solveWindows, type RollingJob } from "./solve-windows";

export interface RollingResult extends Findings, Summaries, RollingFloor, Asymmetry {
  series: string[];
  dates: string[];
  transform: Transform;
  lags: number;
  droppedDates: number;
  leftOut: LeftOut[];
  changes: BankChange[];
  gaps: Gap[];
  exits: Exit[];
  between?: Change[];
  comparisons?: PeriodComparison[];
  marketTwin?: RollingTwin;
  claims?: PeriodsClaim[];
  /** A preview of only some of the windows. */
  isSketch?: boolean;
  /** With a floor, whether each total is one that unrelated banks could give, so that nothing in it may be ranked. */
  withinNoise?: boolean[];
}

const SKETCH = { step: 10, windows: 150, placebo: 20, fewestWindows: 1000 };

/** Small work is done before its chunks could have gone to other workers and back. */
function placeFor(context: Context, operations: number): Context<unknown> {
  return operations < OPERATIONS_PER_CHUNK ? inlineContext(context.dataset) : withoutPreviews(context);
}

/** Shows a hundred or so of the windows first, so that a chart follows its slider. False where that would not pay. */
async function sketch(
  context: Context<RollingResult>,
  sample: RollingSample,
  settings: RollingSettings,
): Promise<boolean> {
  const { panel, model } = sample;
  const windows = panel.dates.length - settings.window + 1;
  if (!context.isWatched || model.estimator || settings.step > 1 || windows < SKETCH.fewestWindows) return false;
  const step = SKETCH.step * Math.ceil(windows / SKETCH.windows / SKETCH.step);
  const coarse = { ...settings, step, placebo: Math.min(settings.placebo, SKETCH.placebo) };
  const operations = (windows / step) * operationsPerFit(panel.names.length, settings.window, model, step);
  const plan = planWindows(panel, settings.window, step);
  const result = { ...(await solveAll(placeFor(context, operations), sample, plan, coarse)), isSketch: true };
  context.preview(() => result);
  return true;
}

async function solveAll(
  context: Context<RollingResult>,
  { panel, model, warnings, ...sample }: RollingSample,
  { length, step, runs, dates: days }: Windows,
  settings: RollingSettings,
): Promise<RollingResult> {
  const job = { panel, model, length, step };
  const series = panel.names;
  const dates = isoDates(days);
  const history = new History(dates, series.length, model);
  const changes = bankChanges(runs, dates, series);
  const soFar = (): RollingResult => ({
    ...{ series, dates, lags: model.lags, ...sample },
    ...{ ...history.summaries, changes, gaps: history.gaps(), exits: [], warnings },
  });

  const pieces = splitRuns(runs, windowsPerChunk(series.length, job));
  const solveEach = async (): Promise<void> => {
    await context.map(solveWindows, job, pieces, (solved, index) => {
      history.add(pieces[index], solved);
      context.preview(soFar);
    });
    if (settings.placebo > 0 && model.estimator) context.preview(soFar);
  };
  const [, floor] = await Promise.all([solveEach(), rollingFloor(context, job, runs, settings)]);
  const result = { ...soFar(), ...floor };
  const highs = floor.noiseFloorByBanks && new Map(floor.noiseFloorByBanks.map(({ banks, high }) => [banks, high]));
  const withinNoise = highs && result.total.map((total, at) => total <= (highs.get(result.banks[at]) ?? NaN));
  return { ...result, withinNoise, ...historyFindings(result, job, runs) };
}

function changeOver(result: RollingResult, { from, to }: DateRange): Change {
  const [first, last] = [from, to].map((day) =>
    result.dates.findLastIndex((date, window) => date <= day && !Number.isNaN(result.total[window])),
  );
  if (first < 0) throw new InputError(`No window with a result ends by ${from}. Choose a later date (--between).`);
  return changeBetween(result, first, last);
}

async function addComparisons(result: RollingResult, periods: DateRange[], window: number): Promise<void> {
  // The t distribution is a large script, which the first figure should not wait for.
  const { comparePeriods } = await import("./comparisons");
  result.comparisons = comparePeriods(result.dates, result.total, periods, window);
  if (result.comparisons.some(({ welchT }) => Number.isNaN(welchT))) {
    result.warnings.push(
      "A period with fewer than two windows cannot be compared. Choose periods within the data (--periods).",
    );
  }
}

export async function run(context: Context<RollingResult>, settings: RollingSettings): Promise<RollingResult> {
  const sample = prepareRolling(context.dataset, settings);
  const isSketched = await sketch(context, sample, settings);
  const { panel, model, transform } = sample;
  const plan = planWindows(panel, settings.window, settings.step);
  const job: RollingJob = { panel, model, length: plan.length, step: plan.step };
  const result = await solveAll(isSketched ? withoutPreviews(context) : context, sample, plan, settings);

  const suspects = suspectSteps(job, plan.runs, result.total);
  const operations = suspects.length * operationsPerFit(panel.names.length, plan.length, model);
  result.exits = await confirmExits(placeFor(context, operations), job, suspects, result);
  result.between = settings.between?.map((range) => changeOver(result, range));
  const { periods = [] } = settings;
  if (settings.periods) await addComparisons(result, periods, settings.window);

  if (settings.asymmetry) {
    context.preview(() => result);
    const { warnings, ...signed } = await signedHistories(context, job, plan.runs, result);
    Object.assign(result, signed, { warnings: [...result.warnings, ...warnings] });
  }

  const hasTwins = settings.twins > 0 && result.total.some(Number.isFinite);
  const testing = settings.claims ? await import("./periods-differ") : undefined;
  if (hasTwins || testing) context.preview(() => result);
  const twins = hasTwins ? twinSource(context.dataset, settings, { transform }, panel) : undefined;
  const [claims, marketTwin] = await Promise.all([
    testing?.periodClaims(context, job, periods),
    twins && rollingTwin(context, job, twins, { runs: plan.runs, total: result.total }, settings),
  ]);
  return { ...result, marketTwin, claims };
}
