import { dayFromIso, lastOnOrBefore, type DateRange } from "../../../data/dates";
import { countPresent, cutDates, isConstant, presentValues, selectSeries, type Panel } from "../../../data/panel";
import { stepOf, STEPS_PER_YEAR } from "../../../data/step";
import { claimOf, holm, type Claim } from "../../../inference/claims";
import { mean } from "../../../numerics/statistics";
import { planWindows, splitRuns } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { testWindows, windowsPerChunk } from "./cost";
import { differenceP, type WindowTotals } from "./difference-test";
import { totalsIn, type RollingJob } from "./solve-windows";

export interface PeriodsClaim extends Claim<"periods-differ"> {
  /** How many banks are in both periods. The test uses no others, since their number alone moves the total. */
  banks: number;
  /** The second period's mean total less the first's, in the test's own windows. */
  difference?: number;
  /** Why there is no test, in which case `p` is 1. */
  untested?: string;
}

/** What a day keeps of the last one's turbulence, about as GARCH finds for banks. The calibration bears it out. */
const DAILY_PERSISTENCE = 0.975;
const LEAST_COVERAGE = 0.9;

function banksInBoth(parts: Panel[]): string[] {
  const isIn = (column: Float64Array): boolean =>
    countPresent(column) >= LEAST_COVERAGE * column.length && !isConstant(presentValues(column));
  return parts[0].names.filter((_, bank) => parts.every(({ columns }) => isIn(columns[bank])));
}

/** The windows that lie wholly in the period and hold all of the job's banks. */
async function totalsWithin(context: Context, whole: RollingJob, { from, to }: DateRange): Promise<WindowTotals> {
  const job = { ...whole, panel: cutDates(whole.panel, from, to) };
  const { panel, length, step } = job;
  if (panel.dates.length < length) return { starts: [], totals: [] };
  const full = planWindows(panel, length, step).runs.filter(({ members }) => members.length === panel.names.length);
  const pieces = splitRuns(full, windowsPerChunk(panel.names.length, job));
  const solved = await context.map(
    totalsIn,
    job,
    pieces.map((piece) => [piece]),
  );
  const offset = lastOnOrBefore(whole.panel.dates, dayFromIso(from) - 1) + 1;
  const windows = pieces
    .flatMap(({ first }, at) => solved[at].map((total, later) => ({ start: offset + (first + later) * step, total })))
    .filter(({ total }) => Number.isFinite(total));
  return { starts: windows.map(({ start }) => start), totals: windows.map(({ total }) => total) };
}

type Tested = Omit<PeriodsClaim, "id" | "holds">;

async function testPair(context: Context, job: RollingJob, about: [DateRange, DateRange]): Promise<Tested> {
  const parts = about.map(({ from, to }) => cutDates(job.panel, from, to));
  const untested = (reason: string, banks = 0): Tested => ({ about, banks, p: NaN, untested: reason });
  if (parts.some(({ dates }) => dates.length === 0)) return untested("a period lies outside the data");
  const names = banksInBoth(parts);
  const banks = names.length;
  if (banks < 2) return untested("fewer than two banks are in both periods", banks);
  const rows = parts[0].dates.length + parts[1].dates.length;
  const own = { ...job, panel: selectSeries(job.panel, names), ...testWindows(banks, rows, job.model, job.length) };
  const [first, second] = await Promise.all(about.map((period) => totalsWithin(context, own, period)));
  const persistence = DAILY_PERSISTENCE ** (STEPS_PER_YEAR.day / STEPS_PER_YEAR[stepOf(job.panel.dates)]);
  const p =
    first.totals.length * second.totals.length > 0 ? differenceP([first, second], own.length, persistence) : NaN;
  if (Number.isNaN(p)) return untested("a period is too short", banks);
  return { about, banks, p, difference: mean(second.totals) - mean(first.totals) };
}

/** One claim for each pair of periods, in the order of `comparisons`. See docs/methods/over-time.md. */
export async function periodClaims(context: Context, job: RollingJob, periods: DateRange[]): Promise<PeriodsClaim[]> {
  const tests = await Promise.all(
    periods.flatMap((first, at) => periods.slice(at + 1).map((second) => testPair(context, job, [first, second]))),
  );
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map((test, at) => ({
    ...test,
    ...claimOf("periods-differ", test.untested ? 1 : adjusted[at], test.about),
  }));
}
