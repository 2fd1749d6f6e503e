import type { Dataset } from "../../../data/dataset";
import { selectSeries } from "../../../data/panel";
import { claimOf, holm, type Claim } from "../../../inference/claims";
import { indices } from "../../../numerics/statistics";
import { formPeriod } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { SampleSettings } from "../../../sample/settings";
import { whyNotReturns } from "../../../sample/signed-returns";
import { overlapTest, type Stratum } from "./overlap-test";
import { tailEdge } from "./tails";

/** The evidence is that of the lag which speaks most for the lead. */
export interface Lead extends Claim<"leads"> {
  about: { source: string; receiver: string };
  lag: number;
  /** The source's crashes, those after which the receiver crashed, and how many of those the market explains. */
  crashes: number;
  followed: number;
  expected: number;
}

const CRASH_QUANTILE = 0.05;
/** How a pair's level is shared among lags 1, 2 … Most leads take one day. */
const LAG_WEIGHTS = [0.6, 0.1, 0.1, 0.1, 0.1];
/** Days are alike if the share of the other banks that crash falls between the same two of these. */
const BREADTHS = [0, 0.15, 0.5, 1];

function crashDaysOf(column: Float64Array): number[] {
  const edge = tailEdge(column, CRASH_QUANTILE);
  // The quantile of a share that seldom trades is zero, and standing still is no crash.
  return indices(column.length).filter((day) => column[day] <= edge && column[day] < 0);
}

/** For one source, each day's place among `BREADTHS`. */
function strataOf(crashing: Int32Array, crashed: Uint8Array, others: number): Int32Array {
  return crashing.map((count, day) => BREADTHS.findIndex((share) => count - crashed[day] <= share * others));
}

/**
 * Whether the receiver crashes more often after the source's crashes than after other days on which as many other banks
 * crashed. Dividing by volatility leaves a little of the shared turbulence, and comparing like days removes that too.
 * Counts are judged exactly, as the chi-square's far tail is much too thin for a few dozen crashes.
 */
export function testLeads(columns: Float64Array[], names: string[]): Lead[] {
  const days = columns[0].length;
  const crashDays = columns.map(crashDaysOf);
  const crashing = new Int32Array(days);
  for (const day of crashDays.flat()) crashing[day]++;

  const tests = names.flatMap((source, from) => {
    const crashed = new Uint8Array(days);
    for (const day of crashDays[from]) crashed[day] = 1;
    const strata = strataOf(crashing, crashed, names.length - 1);
    const margins = LAG_WEIGHTS.map((_, at) => {
      const counts = BREADTHS.map((): Stratum => ({ size: 0, first: 0, second: 0 }));
      for (let day = 0; day + at + 1 < days; day++) {
        counts[strata[day]].size++;
        counts[strata[day]].first += crashed[day];
      }
      return counts;
    });
    return names.flatMap((receiver, to) => {
      if (to === from) return [];
      const byLag = margins.map((counts, at) => {
        const lag = at + 1;
        let [crashes, followed] = [0, 0];
        for (const stratum of counts) {
          stratum.second = 0;
          crashes += stratum.first;
        }
        for (const day of crashDays[to]) {
          if (day < lag) continue;
          counts[strata[day - lag]].second++;
          followed += crashed[day - lag];
        }
        const { expected, p } = overlapTest(counts, followed);
        return { about: { source, receiver }, lag, crashes, followed, expected, p: Math.min(1, p / LAG_WEIGHTS[at]) };
      });
      return [byLag.reduce((best, test) => (test.p < best.p ? test : best))];
    });
  });
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map((test, at) => ({ ...claimOf("leads", adjusted[at]), ...test, p: adjusted[at] }));
}

/** The claims about these banks in the settings' period. None if the data are not returns, and so have no crashes. */
export function leadsAmong(series: string[], dataset: Dataset, settings: SampleSettings): Lead[] {
  if (whyNotReturns(dataset, series)) return [];
  const { panel } = buildSample(dataset, { ...settings, transform: "standardised-return" }, { transform: "return" });
  const { columns, names } = formPeriod(selectSeries(panel, series), { minCoverage: 0 }).panel;
  return testLeads(columns, names);
}
