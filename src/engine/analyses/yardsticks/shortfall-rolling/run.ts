import { isoDates } from "../../../data/dates";
import { packedMatrix, type PackedMatrix } from "../../../numerics/packed-matrix";
import { createRandom, randomIndex } from "../../../numerics/random";
import { indices, sum } from "../../../numerics/statistics";
import type { Transform } from "../../../sample/settings";
import { planWindows, splitRuns, type WindowRun } from "../../../sample/windows";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { bankChanges, type BankChange } from "../../../sample/window-history";
import { knownOn, sriskWarnings } from "../shortfall/capital";
import { sampleWithMarket, splitMarket, twinsOf, twinWarnings } from "../market";
import { placeboDraws, ROWS_PER_CHUNK, totalFloors, type TotalFloors } from "../shortfall/noise-floor";
import type { RollingShortfallSettings } from "../shortfall/settings";
import { FEWEST_FOR_SIMILARITY } from "../shortfall/tail-similarity";
import { thinTailWarnings, type Totals } from "../shortfall/yardsticks";
import { rollingTwins, type RollingTwins } from "./market-twin";
import { BY_BANK, measureWindows, stretchOf, type BankMeasure, type RollingYardstickJob } from "./windows";

/** The measures by bank are indexed `[window][series]`; `tailSimilarity` holds contributions to the score. */
export interface RollingShortfallResult extends Findings, Record<BankMeasure, PackedMatrix> {
  series: string[];
  dates: string[];
  /** Null where the banks' mean stands in. */
  market: string | null;
  transform: Transform;
  droppedDates: number;
  banks: number[];
  changes: BankChange[];
  total: Record<keyof Totals, number[]>;
  marketTwin?: RollingTwins;
  noiseFloor?: TotalFloors;
}

const MOST_PLACEBO_WINDOWS = 100;
/** The draws themselves use the streams from 0. */
const WINDOW_STREAM = -1;

async function floorOfRandomWindows(
  context: Context,
  job: RollingYardstickJob,
  runs: WindowRun[],
  { placebo: draws, seed }: RollingShortfallSettings,
): Promise<TotalFloors> {
  const windows = splitRuns(runs, 1);
  const random = createRandom(seed, WINDOW_STREAM);
  const stretches = indices(Math.min(draws, MOST_PLACEBO_WINDOWS)).map(() => {
    const { first, members } = windows[randomIndex(random, windows.length)];
    return stretchOf(job, members, first);
  });
  return totalFloors(await placeboDraws(context, { stretches, calibration: job.calibration, seed }, draws));
}

export async function run(
  context: Context<RollingShortfallResult>,
  settings: RollingShortfallSettings,
): Promise<RollingShortfallResult> {
  const { dataset } = context;
  const sample = sampleWithMarket(dataset, settings, 0);
  const { banks, market } = splitMarket(sample.panel, sample);
  const series = banks.names;
  const columns = market ? [...banks.columns, market] : banks.columns;
  const plan = planWindows({ ...banks, columns }, settings.window, settings.step);
  const allRuns = plan.runs.map((run) => ({ ...run, members: run.members.filter((column) => column < series.length) }));
  const runs = allRuns.filter(({ members }, at) =>
    market ? members.length > 0 && plan.runs[at].members.includes(series.length) : members.length > 1,
  );
  const dates = isoDates(plan.dates);
  const [caps, liabilities] = [dataset.caps, dataset.liabilities].map((panel) => knownOn(panel, series, plan.dates));
  const { length, step } = plan;
  const job = { banks: banks.columns, market, caps, liabilities, length, step, calibration: settings };

  const withoutSrisk = series.filter((_, bank) =>
    runs.some(
      ({ first, members }) => members.includes(bank) && Number.isNaN(caps[bank][first] + liabilities[bank][first]),
    ),
  );
  const warnings = [
    ...sample.warnings,
    ...thinTailWarnings(length, settings.quantile, "Use a longer window (--window)"),
    ...sriskWarnings(dataset, withoutSrisk, "in some windows"),
    ...twinWarnings(banks, settings),
  ];
  // Windows before enough banks are listed only make the history begin later.
  const opening = runs.at(0)?.first ?? 0;
  const gaps = dates.length - opening - sum(runs.map(({ first, end }) => end - first));
  if (gaps > 0) {
    const cause = market
      ? "the market or every bank is incomplete or constant"
      : "fewer than two banks are complete and moving";
    warnings.push(
      `No result for ${counted(gaps, "window")} in which ${cause}. A shorter window (--window) may close a gap.`,
    );
  }
  if (runs.some(({ members }) => members.length < FEWEST_FOR_SIMILARITY)) {
    warnings.push(
      `The tail-similarity score needs ${FEWEST_FOR_SIMILARITY} banks in a window. Choose more (--series).`,
    );
  }

  const absent = series.filter((_, bank) => runs.some(({ members }) => !members.includes(bank)));
  const notes = absent.length > 0 ? [`No figure for ${listInWords(absent)} in windows with a gap or no move.`] : [];
  if (opening > 0) notes.push(`The first window with a result ends on ${dates[opening]}.`);

  const [deltaCoVaR, mes, beta, srisk, tailSimilarity] = BY_BANK.map(() => packedMatrix(dates.length, series.length));
  const blank = (): number[] => dates.map(() => NaN);
  const result: RollingShortfallResult = {
    ...{ series, dates, market: sample.market ?? null, transform: sample.transform, droppedDates: sample.droppedDates },
    banks: allRuns.flatMap(({ first, end, members }) => new Array<number>(end - first).fill(members.length)),
    changes: bankChanges(allRuns, dates, series).filter(({ joined, left }) => joined.length + left.length > 0),
    total: { deltaCoVaR: blank(), mes: blank(), srisk: blank(), tailSimilarity: blank() },
    ...{ deltaCoVaR, mes, beta, srisk, tailSimilarity, warnings, notes },
  };
  const pieces = splitRuns(runs, Math.ceil(ROWS_PER_CHUNK / (series.length * length)));
  await context.map(measureWindows, job, pieces, (measured, index) => {
    const { first } = pieces[index];
    for (const key of BY_BANK) result[key].cells.set(measured[key], first * series.length);
    for (const key of Object.keys(result.total) as (keyof Totals)[]) {
      measured.totals.forEach((total, offset) => (result.total[key][first + offset] = total[key]));
    }
    context.preview(() => result);
  });
  if (runs.length === 0) return result;
  const noiseFloor = settings.placebo > 0 ? await floorOfRandomWindows(context, job, runs, settings) : undefined;
  const twins = twinsOf(dataset, settings, sample, banks);
  const marketTwin = twins && (await rollingTwins(context, { ...job, twins }, { ...result, runs }, settings.twins));
  return { ...result, marketTwin, noiseFloor };
}
