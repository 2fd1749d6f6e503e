import { selectSeries } from "../../../data/panel";
import { STEPS_PER_YEAR, stepOf } from "../../../data/step";
import { dot, quantile, sum } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { meanAcross } from "../../yardsticks";
import type { Present } from "../present";
import { returnsOf } from "./fit";
import { conditionOn, RANGE, weighted, WINDOW } from "./model";
import type { ScenarioSettings } from "./settings";
import { sourceReturns, type Source } from "./sources";

/** Daily log returns that part the sizes of a bank's fall. */
const FALLS = [-0.06, -0.1, -0.2];
const WORST_SHARE = 0.02;
const ROWS_PER_CHUNK = 250;
/** Banks fall together, so it is the dates that count as evidence. */
const FEWEST_DATES = 20;
const TOLERANCE = 0.1;

/** How the ranges did on some past occasions, each fitted to the day before it. */
export interface Score {
  occasions: number;
  dates: number;
  /** Shares of the other banks' returns. */
  held: number;
  below: number;
  above: number;
  /** By how much the centre's absolute error was less than that of guessing zero. */
  errorCut: number;
  verdict: "as stated" | "too narrow" | "too wide" | "too few";
}

/** A row without occasions is absent. */
export interface RangeRecord {
  /** One bank's fall beyond `fall`, a simple return: the first row holds them all. */
  falls: (Score & { fall: number })[];
  /** The shocked series together, on the worst `share` of their dates. */
  own?: Score & { share: number };
}

const COUNTS = ["occasions", "dates", "below", "held", "above", "error", "size"] as const;
type Tally = Record<(typeof COUNTS)[number], number>;
const tallyOf = (count: (key: keyof Tally) => number): Tally =>
  Object.fromEntries(COUNTS.map((key) => [key, count(key)])) as Tally;

interface Past {
  banks: Float64Array[];
  falls: number[];
  shocked: Float64Array[];
  /** Positions among the banks of those that are shocked. */
  shockedBanks: number[];
  isWorst: boolean[];
}

/** A tally for each size of fall, and last the shocked series' own. */
const scoreRows = defineTask(
  "scenario-record",
  ({ banks, falls, shocked, shockedBanks, isWorst }: Past, { first, end }: Chunk): Tally[] => {
    const tallies = [...falls, 0].map(() => tallyOf(() => 0));
    for (let row = Math.max(first, WINDOW); row < end; row++) {
      if (!isWorst[row] && !banks.some((column) => column[row] < falls[0])) continue;
      const windows = banks.map((column) => weighted(column, row));
      const variances = windows.map((window) => dot(window, window));
      const scored = new Set<Tally>();
      const score = (sources: Float64Array[], moves: number[], skipped: number[], into: Tally[]): void => {
        const forecast = conditionOn(sources, moves);
        const others = [...banks.keys()].filter(
          (bank) => !skipped.includes(bank) && !Number.isNaN(variances[bank] + banks[bank][row]),
        );
        if (!forecast || others.length === 0) return;
        for (const bank of others) {
          const { centre, halfWidth } = forecast(windows[bank], variances[bank]);
          const miss = banks[bank][row] - centre;
          for (const tally of into) {
            tally[miss < -halfWidth ? "below" : miss > halfWidth ? "above" : "held"]++;
            tally.error += Math.abs(miss);
            tally.size += Math.abs(banks[bank][row]);
          }
        }
        for (const tally of into) {
          tally.occasions++;
          scored.add(tally);
        }
      };
      banks.forEach((column, bank) => {
        const passed = tallies.filter((_, at) => column[row] < falls[at]);
        if (passed.length > 0) score([windows[bank]], [column[row]], [bank], passed);
      });
      if (isWorst[row]) {
        score(
          shocked.map((column) => weighted(column, row)),
          shocked.map((column) => column[row]),
          shockedBanks,
          tallies.slice(-1),
        );
      }
      for (const tally of scored) tally.dates++;
    }
    return tallies;
  },
);

function scoreOf({ occasions, dates, below, held, above, error, size }: Tally): Score {
  const all = below + held + above;
  const gap = held / all - RANGE;
  return {
    ...{ occasions, dates, held: held / all, below: below / all, above: above / all },
    errorCut: size > 0 ? 1 - error / size : 0,
    verdict:
      dates < FEWEST_DATES ? "too few" : gap < -TOLERANCE ? "too narrow" : gap > TOLERANCE ? "too wide" : "as stated",
  };
}

/** Over every chosen bank, since leaving out those that have failed would flatter it. */
export async function recordOf(
  context: Context,
  present: Present,
  sources: Source[],
  settings: ScenarioSettings,
): Promise<RangeRecord> {
  const { names } = present.banks;
  const named = sources.flatMap(({ series }) => series ?? []);
  const returns = returnsOf(present, [...names, ...named], settings);
  const banks = selectSeries(returns, names).columns;
  const shocked = sourceReturns(sources, returns, meanAcross(banks));
  const together = meanAcross(shocked).map((move, row) =>
    shocked.some((column) => Number.isNaN(column[row])) ? NaN : move,
  );
  const worst = quantile(together.subarray(WINDOW).filter(Number.isFinite), WORST_SHARE);
  const scale = Math.sqrt(STEPS_PER_YEAR.day / STEPS_PER_YEAR[stepOf(returns.dates)]);
  const past = {
    ...{ banks, falls: FALLS.map((fall) => fall * scale), shocked },
    shockedBanks: named.map((name) => names.indexOf(name)),
    isWorst: Array.from(together, (move) => move <= worst),
  };
  const chunks = await context.map(scoreRows, past, chunksOf(returns.dates.length, ROWS_PER_CHUNK));
  const scores = chunks[0].map((_, at) => scoreOf(tallyOf((key) => sum(chunks.map((chunk) => chunk[at][key])))));
  const own = scores[FALLS.length];
  return {
    falls: past.falls
      .map((fall, at) => ({ fall: Math.expm1(fall), ...scores[at] }))
      .filter(({ occasions }) => occasions > 0),
    own: own.occasions > 0 ? { share: WORST_SHARE, ...own } : undefined,
  };
}
