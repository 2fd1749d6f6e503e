import { simulateMarket, type QuietMarket } from "../calibration/markets";
import { connectedness } from "../src/engine/analyses/spillovers";
import type { Interval } from "../src/engine/inference/intervals";
import { mean } from "../src/engine/numerics/statistics";
import { analyse, datasetOf } from "./datasets";
import { knownVar } from "./known-var";

export interface Experiment {
  banks: number;
  dates: number;
  samples: number;
  strength?: number;
  heavyTails?: boolean;
  settings?: Record<string, unknown>;
}

const covers = ({ low, high }: Interval, value: number) => (low <= value && value <= high ? 100 : 0);

/** How often, in percent, the 90% intervals hold a known VAR's true values; `bias` is the total's before and after. */
export async function measureCoverage({ banks, dates, samples, strength, heavyTails, settings }: Experiment) {
  const { truth, simulate } = knownVar(banks, strength);
  const hits = { total: [] as number[], to: [] as number[], from: [] as number[], net: [] as number[] };
  const errors = { plain: [] as number[], corrected: [] as number[] };
  for (let seed = 1; seed <= samples; seed++) {
    const dataset = datasetOf(simulate(dates, seed, heavyTails));
    const given = { lags: 1, maxLags: 1, bootstrap: 200, seed, ...settings };
    const { total, intervals } = await analyse(connectedness, dataset, given);
    if (!intervals) throw new Error(`Sample ${seed} has no intervals.`);
    hits.total.push(covers(intervals.total, truth.total));
    for (const key of ["to", "from", "net"] as const) {
      hits[key].push(...intervals[key].map((interval, bank) => covers(interval, truth[key][bank])));
    }
    errors.plain.push(total - truth.total);
    errors.corrected.push(intervals.total.corrected - truth.total);
  }
  return {
    trueTotal: truth.total,
    coverage: { total: mean(hits.total), to: mean(hits.to), from: mean(hits.from), net: mean(hits.net) },
    bias: { plain: mean(errors.plain), corrected: mean(errors.corrected) },
  };
}

const MARKET = { banks: 8, dates: 1500, longRun: 400_000 };

/** The same for absolute returns in a market with clustered volatility, whose true values are those of a very long sample. */
export async function measureClusteredCoverage(kind: QuietMarket, blockRule: string, samples: number) {
  const settings = { lags: 1, maxLags: 1 };
  const market = (dates: number, seed: number) => simulateMarket({ kind, banks: MARKET.banks, dates, seed });
  const truth = await analyse(connectedness, market(MARKET.longRun, 0), settings);
  const hits = { total: [] as number[], net: [] as number[], blockLength: [] as number[] };
  for (let seed = 1; seed <= samples; seed++) {
    const given = { ...settings, bootstrap: 200, blockRule, seed };
    const { intervals } = await analyse(connectedness, market(MARKET.dates, seed), given);
    if (!intervals) throw new Error(`Sample ${seed} has no intervals.`);
    hits.total.push(covers(intervals.total, truth.total));
    hits.net.push(...intervals.net.map((interval, bank) => covers(interval, truth.net[bank])));
    hits.blockLength.push(intervals.blockLength);
  }
  return { total: mean(hits.total), net: mean(hits.net), blockLength: mean(hits.blockLength) };
}
