import type { Dataset } from "../../../data/dataset";
import { selectSeries, type Panel } from "../../../data/panel";
import { claimOf, holm, type Claim } from "../../../inference/claims";
import { indices, sum } from "../../../numerics/statistics";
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

interface Bank {
  name: string;
  returns: Float64Array;
  crashDays: number[];
  falls: number;
}

/** A source's days at one lag, sorted by how many other banks crashed. */
interface Days {
  lag: number;
  /** By day, 1 for the source's crash, and the day's place among `BREADTHS`. */
  crashed: Uint8Array;
  breadths: Int32Array;
  strata: Omit<Stratum, "second">[];
}

type Evidence = Pick<Lead, "lag" | "crashes" | "followed" | "expected" | "p">;

function daysOf({ crashDays }: Bank, crashing: Int32Array, others: number): Days[] {
  const crashed = new Uint8Array(crashing.length);
  for (const day of crashDays) crashed[day] = 1;
  const breadths = crashing.map((count, day) => BREADTHS.findIndex((share) => count - crashed[day] <= share * others));
  return LAG_WEIGHTS.map((_, at) => {
    const strata = BREADTHS.map(() => ({ size: 0, first: 0 }));
    for (let day = 0; day + at + 1 < crashed.length; day++) {
      strata[breadths[day]].size++;
      strata[breadths[day]].first += crashed[day];
    }
    return { lag: at + 1, crashed, breadths, strata };
  });
}

/** That the receiver crashes more often after the source's crashes than after other days on which as many banks did. */
function moreCrashes({ lag, crashed, breadths, strata }: Days, receiver: Bank): Evidence {
  const counts = strata.map(({ size, first }) => ({ size, first, second: 0 }));
  let followed = 0;
  for (const day of receiver.crashDays) {
    if (day < lag) continue;
    counts[breadths[day - lag]].second++;
    followed += crashed[day - lag];
  }
  const { expected, p } = overlapTest(counts, followed);
  return { lag, crashes: sum(strata.map(({ first }) => first)), followed, expected, p };
}

/** That the receiver falls more often after the source's crashes than on other days. */
function moreFalls(source: Bank, { returns, falls }: Bank, { lag, crashes }: Evidence): number {
  const second = falls - returns.subarray(0, lag).filter((value) => value < 0).length;
  const followed = source.crashDays.filter((day) => returns[day + lag] < 0).length;
  return overlapTest([{ size: returns.length - lag, first: crashes, second }], followed).p;
}

/**
 * A lead must pass both tests. Dividing by volatility leaves a little of the shared turbulence, which over thousands of
 * days is enough to pass the first. But turbulence brings rallies as well as crashes, so it cannot pass the second.
 * Counts are judged exactly, as the chi-square's far tail is much too thin for a few dozen crashes.
 */
function testLeads({ names, columns, dates }: Panel): Lead[] {
  const banks = columns.map((returns, at): Bank => {
    const falls = returns.filter((value) => value < 0).length;
    return { name: names[at], returns, crashDays: crashDaysOf(returns), falls };
  });
  const crashing = new Int32Array(dates.length);
  for (const { crashDays } of banks) for (const day of crashDays) crashing[day]++;

  const tests = banks.flatMap((source) => {
    const byLag = daysOf(source, crashing, banks.length - 1);
    const testPair = (receiver: Bank): Evidence =>
      byLag
        .map((days, at) => {
          const evidence = moreCrashes(days, receiver);
          const weight = LAG_WEIGHTS[at];
          const p = evidence.p < weight ? Math.max(evidence.p, moreFalls(source, receiver, evidence)) : 1;
          return { ...evidence, p: Math.min(1, p / weight) };
        })
        .reduce((best, evidence) => (evidence.p < best.p ? evidence : best));
    return banks
      .filter((receiver) => receiver !== source)
      .map((receiver) => ({ about: { source: source.name, receiver: receiver.name }, ...testPair(receiver) }));
  });
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map((test, at) => ({ ...claimOf("leads", adjusted[at]), ...test, p: adjusted[at] }));
}

/** The claims about these banks in the settings' period. None if the data are not returns, and so have no crashes. */
export function leadsAmong(series: string[], dataset: Dataset, settings: SampleSettings): Lead[] {
  if (whyNotReturns(dataset, series)) return [];
  const { panel } = buildSample(dataset, { ...settings, transform: "standardised-return" }, { transform: "return" });
  return testLeads(formPeriod(selectSeries(panel, series), { minCoverage: 0 }).panel);
}
