import { isoDates } from "../../../data/dates";
import type { LeftOut } from "../../../sample/period";
import type { Transform } from "../../../sample/settings";
import { planWindows, splitRuns } from "../../../sample/windows";
import { counted } from "../../../words";
import { inlineContext, withoutPreviews, type Context, type Findings } from "../../analysis";
import { operationsPerFit } from "../connectedness/cost";
import { emptyBandWarnings, thinSampleWarnings } from "../connectedness/estimate";
import { floorWarnings } from "../connectedness/noise-floor";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import { elasticNetHelps } from "../connectedness/specification";
import type { PeriodComparison } from "./comparisons";
import { bankChanges, gapWarnings, type BankChange, type Gap } from "../../../sample/window-history";
import { History, type Summaries } from "./history";
import { rollingFloor, type RollingFloor } from "./noise-floor";
import { prepareRolling, type RollingSample } from "./prepare";
import type { RollingSettings } from "./settings";
import { reasonForGap, solveWindows } from "./solve-windows";

export interface RollingResult extends Findings, Summaries, RollingFloor {
  series: string[];
  dates: string[];
  transform: Transform;
  lags: number;
  droppedDates: number;
  leftOut: LeftOut[];
  changes: BankChange[];
  gaps: Gap[];
  comparisons?: PeriodComparison[];
}

const OPERATIONS_PER_CHUNK = 3e8;
/** Each chunk rebuilds the cross-products, so this also bounds their drift. */
const MOST_WINDOWS_PER_CHUNK = 140;

const SKETCH = { step: 10, windows: 150, placebo: 20, fewestWindows: 1000 };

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
  // A small sketch is done before its chunks could have gone to other workers and back.
  const where = operations < OPERATIONS_PER_CHUNK ? inlineContext(context.dataset) : withoutPreviews(context);
  const result = { ...(await solveAll(where, sample, coarse)), settings: coarse };
  context.preview(() => result);
  return true;
}

async function solveAll(
  context: Context<RollingResult>,
  { panel, model, warnings: sampleWarnings, ...sample }: RollingSample,
  settings: RollingSettings,
): Promise<RollingResult> {
  const { length, step, runs, dates: days } = planWindows(panel, settings.window, settings.step);
  const warnings = [...sampleWarnings];
  const job = { panel, model, length, step };
  const series = panel.names;
  const dates = isoDates(days);
  const history = new History(dates, series.length, model.bands);
  const changes = bankChanges(runs, dates, series);
  const soFar = (): RollingResult => ({
    ...{ series, dates, lags: model.lags, ...sample },
    ...{ ...history.summaries, changes, gaps: history.gaps(), warnings },
  });

  const affordable = Math.ceil(
    OPERATIONS_PER_CHUNK / operationsPerFit(series.length, length, model, Math.min(length, 4 * step)),
  );
  const pieces = splitRuns(runs, Math.min(MOST_WINDOWS_PER_CHUNK, affordable));
  const solveEach = async (): Promise<void> => {
    await context.map(solveWindows, job, pieces, (solved, index) => {
      history.add(pieces[index], solved);
      context.preview(soFar);
    });
    if (settings.placebo > 0 && model.estimator) context.preview(soFar);
  };
  const [, floor] = await Promise.all([solveEach(), rollingFloor(context, job, runs, settings)]);
  const result = { ...soFar(), ...floor };

  const mostBanks = Math.max(0, ...runs.map(({ members }) => (reasonForGap(members.length, job) ? 0 : members.length)));
  const tooWide = runs.some(({ members }) => elasticNetHelps(members.length, length, model));
  warnings.push(
    ...gapWarnings(
      result.gaps,
      tooWide ? `Use a longer window (--window), fewer banks or ${ELASTIC_NET_REMEDY}.` : undefined,
    ),
    ...thinSampleWarnings(mostBanks, model.lags, length, model.estimator),
    ...emptyBandWarnings(model),
    ...(result.noiseFloor ? floorWarnings(result.noiseFloor) : []),
  );
  const unstable = result.unstable.filter(Boolean).length;
  if (unstable > 0) {
    warnings.push(
      `The VAR is unstable in ${unstable} of ${counted(dates.length, "window")}, where the total can spike. ` +
        "A longer window makes that rarer.",
    );
  }
  return result;
}

export async function run(context: Context<RollingResult>, settings: RollingSettings): Promise<RollingResult> {
  const sample = prepareRolling(context.dataset, settings);
  const isSketched = await sketch(context, sample, settings);
  const result = await solveAll(isSketched ? withoutPreviews(context) : context, sample, settings);
  if (!settings.periods) return result;
  // The t distribution is a large script, which the first figure should not wait for.
  const { comparePeriods } = await import("./comparisons");
  const comparisons = comparePeriods(result.dates, result.total, settings.periods, settings.window);
  if (comparisons.some(({ welchT }) => Number.isNaN(welchT))) {
    result.warnings.push(
      "A period with fewer than two windows cannot be compared. Choose periods within the data (--periods).",
    );
  }
  return { ...result, comparisons };
}
