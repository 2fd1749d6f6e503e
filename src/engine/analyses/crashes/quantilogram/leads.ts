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

type Evidence = Pick<Lead, "lag" | "crashes" | "followed" | "expected" | "p">;

const CRASH_QUANTILE = 0.05;
/** How a pair's level is shared among lags 1, 2 … Most leads take one day. */
const LAG_WEIGHTS = [0.6, 0.1, 0.1, 0.1, 0.1];
/** Days are alike if the share of the other banks that crash falls between the same two of these. */
const BREADTHS = [0, 0.15, 0.5, 1];

/** Days of one kind: by day, 1 or 0, and as a list. */
interface Days {
  marks: Uint8Array;
  list: number[];
}

interface Bank {
  name: string;
  crashes: Days;
  falls: Days;
}

function bankOf(name: string, returns: Float64Array): Bank {
  const daysWhen = (counts: (value: number) => boolean): Days => {
    const marks = Uint8Array.from(returns, (value) => Number(counts(value)));
    return { marks, list: indices(marks.length).filter((day) => marks[day]) };
  };
  const edge = tailEdge(returns, CRASH_QUANTILE);
  // The quantile of a share that seldom trades is zero, and standing still is no crash.
  return { name, crashes: daysWhen((value) => value <= edge && value < 0), falls: daysWhen((value) => value < 0) };
}

/** Whether the `later` days come more often `lag` days after the `earlier` ones than after any others. */
function followingP(earlier: Days, later: Days, lag: number): number {
  const size = Math.max(0, later.marks.length - lag);
  const first = earlier.list.length - sum(earlier.marks.subarray(size));
  const second = later.list.length - sum(later.marks.subarray(0, lag));
  let followed = 0;
  for (const day of earlier.list) if (day < size) followed += later.marks[day + lag];
  return overlapTest([{ size, first, second }], followed).p;
}

/** The lag that speaks most for a lead, and its p-value, which allows for the choice. */
function strongestLag(source: Bank, receiver: Bank): { lag: number; p: number } {
  let best = { lag: 1, p: 1 };
  LAG_WEIGHTS.forEach((weight, at) => {
    const ofCrashes = followingP(source.crashes, receiver.crashes, at + 1) / weight;
    if (ofCrashes >= best.p) return;
    const p = Math.max(ofCrashes, followingP(source.crashes, receiver.falls, at + 1) / weight);
    if (p < best.p) best = { lag: at + 1, p };
  });
  return best;
}

/** Sets the source's crashes against other days on which as many other banks crashed. `crashing` counts all, by day. */
function likeDaysOf(
  { crashes }: Bank,
  crashing: Int32Array,
  others: number,
): (receiver: Bank, lag: number) => Evidence {
  const { marks } = crashes;
  const breadths = crashing.map((count, day) => BREADTHS.findIndex((share) => count - marks[day] <= share * others));
  const margins = LAG_WEIGHTS.map((_, at) => {
    const strata = BREADTHS.map((): Stratum => ({ size: 0, first: 0, second: 0 }));
    for (let day = 0; day + at + 1 < marks.length; day++) {
      strata[breadths[day]].size++;
      strata[breadths[day]].first += marks[day];
    }
    return strata;
  });
  return (receiver, lag) => {
    const strata = margins[lag - 1].map((stratum) => ({ ...stratum }));
    let followed = 0;
    for (const day of receiver.crashes.list) {
      if (day < lag) continue;
      strata[breadths[day - lag]].second++;
      followed += marks[day - lag];
    }
    return { lag, crashes: sum(strata.map(({ first }) => first)), followed, ...overlapTest(strata, followed) };
  };
}

/**
 * After the source's crashes the receiver must crash more often, and fall more often. Dividing by volatility leaves a
 * little of the shared turbulence, which over thousands of days passes the first test; but it brings rallies as well, so
 * it cannot pass the second. A last test, of the pair alone, drops sources that only crash along with a real one.
 * Counts are judged exactly, as the chi-square's far tail is much too thin for a few dozen crashes.
 */
function testLeads({ names, columns, dates }: Panel): Lead[] {
  const banks = columns.map((returns, at) => bankOf(names[at], returns));
  const crashing = new Int32Array(dates.length);
  for (const { crashes } of banks) for (const day of crashes.list) crashing[day]++;
  const tests = banks.flatMap((source) => {
    const againstLikeDays = likeDaysOf(source, crashing, banks.length - 1);
    return banks.flatMap((receiver) => {
      if (receiver === source) return [];
      const { lag, p } = strongestLag(source, receiver);
      return [{ about: { source: source.name, receiver: receiver.name }, p, evidence: againstLikeDays(receiver, lag) }];
    });
  });
  const adjusted = holm(tests.map(({ p }) => p));
  return tests.map(({ about, evidence: { p, ...counts } }, at) => ({
    ...claimOf("leads", Math.max(adjusted[at], p)),
    about,
    ...counts,
  }));
}

/** The claims about these banks in the settings' period. None if the data are not returns, and so have no crashes. */
export function leadsAmong(series: string[], dataset: Dataset, settings: SampleSettings): Lead[] {
  if (whyNotReturns(dataset, series)) return [];
  const { panel } = buildSample(dataset, { ...settings, transform: "standardised-return" }, { transform: "return" });
  return testLeads(formPeriod(selectSeries(panel, series), { minCoverage: 0 }).panel);
}
