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

/** How often, in percent, the 90% intervals hold a known VAR's true values; `bias` is the total's before and after. */
export async function measureCoverage({ banks, dates, samples, strength, heavyTails, settings }: Experiment) {
  const { truth, simulate } = knownVar(banks, strength);
  const hits = { total: [] as number[], to: [] as number[], from: [] as number[], net: [] as number[] };
  const errors = { plain: [] as number[], corrected: [] as number[] };
  const covers = ({ low, high }: Interval, value: number) => (low <= value && value <= high ? 100 : 0);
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
