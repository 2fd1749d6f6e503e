import { expect, test } from "vitest";
import { measureCoverage } from "../../../../../test/coverage";
import { analyse, datasetOf } from "../../../../../test/datasets";
import { knownVar } from "../../../../../test/known-var";
import { sum } from "../../../numerics/statistics";
import connectedness from ".";

const fit = (dates: number, settings = {}) =>
  analyse(connectedness, datasetOf(knownVar(8, 1, 0.5).simulate(dates, 1)), { lags: 1, bootstrap: 200, ...settings });

test.each([
  { banks: 5, dates: 250, samples: 150 },
  { banks: 6, dates: 500, samples: 300, heavyTails: true },
])("90% intervals cover a known VAR near their level: %j", async (experiment) => {
  const { coverage } = await measureCoverage(experiment);
  for (const [measure, share] of Object.entries(coverage)) {
    expect(share, measure).toBeGreaterThan(84);
    expect(share, measure).toBeLessThan(96);
  }
});

test("the correction removes the bias that noise gives weakly linked banks", async () => {
  const { bias, coverage } = await measureCoverage({ banks: 10, dates: 250, samples: 40, strength: 0.4 });
  expect(bias.plain).toBeGreaterThan(4);
  expect(Math.abs(bias.corrected)).toBeLessThan(1);
  expect(coverage.total).toBeGreaterThan(84);
});

test.each(["least-squares", "elastic-net", "quantile"])("%s is sure of the leader", async (estimator) => {
  const { intervals } = await fit(600, { estimator, quantile: 0.5, bootstrap: 30 });
  expect(intervals?.net[0].low).toBeGreaterThan(0);
  expect(intervals?.transmitterProbability[0]).toBe(1);
  expect(intervals?.topFiveProbability[0]).toBe(1);
  expect(sum(intervals?.topFiveProbability ?? [])).toBeCloseTo(5, 12);
});

test("intervals widen with the level, narrow with the dates, and follow the seed", async () => {
  const width = async (dates: number, settings = {}) => {
    const { low = NaN, high = NaN } = (await fit(dates, settings)).intervals?.net[0] ?? {};
    return high - low;
  };
  const usual = await width(400);
  expect(await width(400)).toBe(usual);
  expect(await width(400, { seed: 2 })).not.toBe(usual);
  expect(await width(400, { confidence: 0.99 })).toBeGreaterThan(1.2 * usual);
  expect(await width(3600)).toBeLessThan(0.5 * usual);
});

test("the elastic net takes least squares' intervals where the dates allow, and else warns of its own", async () => {
  expect((await fit(46, { estimator: "elastic-net" })).intervals).toEqual((await fit(46)).intervals);
  const { intervals, warnings } = await fit(45, { estimator: "elastic-net" });
  expect(intervals?.estimator).toBe("elastic-net");
  expect(warnings.join()).toContain("resampling cannot see");
});

test("too few replications, dates or blocks draw a warning", async () => {
  const few = await fit(400, { bootstrap: 5 });
  expect(few.intervals).toBeUndefined();
  expect(few.warnings.join()).toContain("at least 20 replications");
  expect((await fit(40)).warnings.join()).toContain("under 5 dates for each coefficient");
  expect((await fit(120)).warnings.join()).toContain("under 200 dates and heavy tails");
  expect((await fit(400, { blockLength: 100 })).warnings.join()).toContain("under 5 blocks");
});
