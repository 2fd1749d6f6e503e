import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, datasetOf } from "../../../../../test/datasets";
import { knownVar } from "../../../../../test/known-var";
import { sum } from "../../../numerics/statistics";
import connectedness from ".";
import { CLUSTERED_COVERAGE } from "./coverage";

const fit = (dates: number, settings = {}) =>
  analyse(connectedness, datasetOf(knownVar(8, 1, 0.5).simulate(dates, 1)), { lags: 1, bootstrap: 200, ...settings });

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

test("a given block length outranks the rule", async () => {
  const lengthOf = async (settings = {}) => (await fit(343, { bootstrap: 20, ...settings })).intervals?.blockLength;
  expect(await lengthOf()).toBe(7);
  expect(await lengthOf({ blockRule: "politis-white" })).not.toBe(7);
  expect(await lengthOf({ blockRule: "politis-white", blockLength: 4 })).toBe(4);
});

test("the manual quotes the coverage that the page does", () => {
  const manual = readFileSync("docs/methods/connectedness.md", "utf8").replace(/ +/g, " ");
  for (const [rule, { total, net }] of Object.entries(CLUSTERED_COVERAGE)) {
    expect(manual).toContain(`| \`${rule}\` | ${[...total, ...net].join(" | ")} |`);
  }
});
