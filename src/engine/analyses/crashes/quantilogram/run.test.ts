import fc from "fast-check";
import { describe, expect, it } from "vitest";
import quantilogram from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { indices, mean, sum } from "../../../numerics/statistics";
import { inlineContext, runAnalysis } from "../../analysis";
import pair from "../quantilogram-pair";
import type { QuantilogramResult } from "./run";

/** S1 follows S0 by `lag` days. */
function withLead(count: number, days: number, lag = 1) {
  const columns = noiseColumns(count, days);
  return { ...columns, S1: columns.S1.map((own, day) => own + (columns.S0[day - lag] ?? 0)) };
}

const capsOf = (columns: Record<string, number[]>) => ({ caps: datasetOf(columns).panel });
const steady = (cap: number, days = 800) => new Array<number>(days).fill(cap);

describe("quantilogram", () => {
  it.each(["bootstrap", "chi-square"])("finds a planted lead in its direction only, by %s", async (test) => {
    const result = await analyse(quantilogram, datasetOf(withLead(3, 2000)), { test, correction: "bonferroni" });
    expect(result.links.flat()).toEqual([0, 0, 0, 1, 0, 0, 0, 0, 0]);
    expect(result.adjacency[1][0]).toBeGreaterThan(0.25);
    expect(result.net.map(Math.sign)).toEqual([1, -1, 0]);
    expect(result.network).toMatchObject({ outDegree: [1, 0, 0], inDegree: [0, 1, 0] });
    expect(result.threshold).toBe(result.adjacency[1][0]);
  });

  it("gives unrelated banks no more links than the level allows", async () => {
    const unrelated = datasetOf(noiseColumns(30, 2000));
    const loose = await analyse(quantilogram, unrelated, { correction: "none", replications: 400 });
    expect(loose.chanceDensity).toBe(0.05);
    expect(loose.density).toBeLessThanOrEqual(0.05);
    const corrected = await analyse(quantilogram, unrelated, { replications: 400 });
    expect(corrected.density).toBe(0);
    expect(corrected.warnings.join()).toMatch(/No pair passes/);
  });

  it("splits the score into what is transmitted and what is received", async () => {
    const caps = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 4, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(caps, fc.constantFrom("equal", "cap-share", "cap-index"), async (sizes, weights) => {
        const growing = sizes.map((size, bank) => [`S${bank}`, steady(1).map((_, day) => size + day)]);
        const dataset = datasetOf(withLead(4, 800), capsOf(Object.fromEntries(growing)));
        const result = await analyse(quantilogram, dataset, { test: "none", weights });
        const c = result.weights;
        const quadratic = sum(result.adjacency.flatMap((row, i) => row.map((link, j) => c[i] * link * c[j])));
        for (const total of [result.score, sum(result.transmitted), sum(result.received)]) {
          expect(total).toBeCloseTo(quadratic, 12);
        }
        expect(result.density).toBe(1);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it("repeats itself for one seed and not for another", async () => {
    const critical = async (seed: number) =>
      (await analyse(quantilogram, datasetOf(withLead(3, 400)), { seed, replications: 100 })).critical;
    expect(await critical(7)).toEqual(await critical(7));
    expect(await critical(7)).not.toEqual(await critical(8));
  });

  it("offers the point estimates before the bootstrap", async () => {
    const previews: QuantilogramResult[] = [];
    const context = inlineContext(datasetOf(withLead(3, 400)));
    const result = await runAnalysis(quantilogram, { ...context, preview: (build) => previews.push(build()) });
    expect(previews[0]).toMatchObject({ rho: result.rho, awaitingBootstrap: 3 });
    expect(result.awaitingBootstrap).toBeUndefined();
  });

  it("cuts at the mean of the 100 strongest links", async () => {
    const dataset = datasetOf(withLead(15, 500));
    const { adjacency, threshold, thresholdNetwork } = await analyse(quantilogram, dataset, { test: "none" });
    const strengths = adjacency.flatMap((row, i) => row.filter((_, j) => i !== j)).sort((a, b) => b - a);
    expect(threshold).toBeCloseTo(mean(strengths.slice(0, 100)), 12);
    expect(thresholdNetwork.links).toBe(strengths.filter((strength) => strength > threshold).length);
    const cut = await analyse(quantilogram, dataset, { test: "none", threshold: strengths[0] });
    expect(cut.thresholdNetwork.links).toBe(1);
  });

  it.each(["chi-square", "bootstrap"])(
    "has in its %s floor the links that overlapping returns invent",
    async (test) => {
      const { S6: common, ...own } = noiseColumns(7, 1500);
      const together = Object.entries(own).map(([name, column]) => [name, column.map((x, day) => x + 2 * common[day])]);
      const dataset = datasetOf(Object.fromEntries(together), { values: "log-returns" });
      const settings = { test, placebo: 10, replications: 200 };
      const daily = await analyse(quantilogram, dataset, settings);
      const overlapping = await analyse(quantilogram, dataset, { ...settings, transform: "two-day-return" });
      expect(daily.noiseFloor?.density.mean).toBeLessThan(0.1);
      expect(overlapping.noiseFloor?.density.mean).toBeGreaterThan(0.25);
      expect(overlapping.warnings.join()).toContain("Two-day returns overlap");
      expect(daily.warnings.join()).not.toContain("Two-day");
    },
  );
});

describe("weights", () => {
  const run = (caps: Record<string, number[]>, settings = {}) =>
    analyse(quantilogram, datasetOf(withLead(3, 800), capsOf(caps)), { test: "chi-square", ...settings });
  // The data start on 1 January 2020, a leap year.
  const doubling = steady(10).fill(20, 366);

  it("are shares of the last date's caps by default", async () => {
    const result = await run({ S0: doubling, S1: steady(50), S2: steady(30).fill(NaN, 700) });
    expect(result).toMatchObject({ weighting: "cap-share", weights: [0.2, 0.5, 0.3] });
  });

  it("measure growth from the first full year, whatever the period", async () => {
    const caps = { S0: doubling, S1: steady(50), S2: steady(30) };
    const settings = { weights: "cap-index", from: "2021-02-01" };
    expect(await run(caps, settings)).toMatchObject({ baseYear: 2020, weights: [2, 1, 1] });
    expect((await run(caps, { ...settings, baseYear: 2021 })).weights).toEqual([1, 1, 1]);
    await expect(run(caps, { ...settings, baseYear: 1990 })).rejects.toThrow(/base year 1990.*2020-01-01/);
  });

  it("name a bank that the caps lack, and keep its links", async () => {
    const result = await run({ S0: steady(10), S2: steady(30) });
    expect(result.weights).toEqual([0.25, 0, 0.75]);
    expect(result.links[1][0]).toBe(1);
    expect(result.warnings.join()).toContain("The caps lack S1.");
  });

  it("name a bank with no cap in the base year", async () => {
    const result = await run(
      { S0: steady(1), S1: steady(1), S2: steady(1).fill(NaN, 0, 400) },
      { weights: "cap-index" },
    );
    expect(result.warnings.join()).toContain("The caps lack S2 in the base year 2020");
    expect(result.score).toBeGreaterThan(0);
  });

  it("are equal, with a warning, when there are no caps to use", async () => {
    const result = await analyse(quantilogram, datasetOf(withLead(2, 800)), { weights: "cap-index" });
    expect(result).toMatchObject({ weighting: "equal", weights: [0.5, 0.5] });
    expect(result.warnings.join()).toContain("need market caps");
  });
});

describe("doubtful samples", () => {
  it("warn of too few tail days", async () => {
    const result = await analyse(quantilogram, datasetOf(withLead(3, 100)));
    expect(result.warnings.join()).toContain("from 2020-01-01 to 2020-04-09 has only 5 tail days");
    expect(result.pValue.flat().every(Number.isFinite)).toBe(true);
  });

  it("name the banks whose quantile is a tie at zero", async () => {
    const { S2, ...others } = withLead(3, 1500);
    const stale = { ...others, STALE: S2.map((value, day) => (day % 30 === 0 ? value : 0)), FLAT: S2.map(() => 0) };
    const result = await analyse(quantilogram, datasetOf(stale), { replications: 200 });
    expect(result.warnings.join()).toContain("of STALE and FLAT is a tie at zero");
    expect(result.links[1][0]).toBe(1);
    expect([...result.rho.flat(2), ...result.pValue.flat(), result.score].every(Number.isFinite)).toBe(true);
  });

  it("are refused when shorter than the lags", async () => {
    await expect(analyse(quantilogram, datasetOf(withLead(2, 11)))).rejects.toThrow("11 dates, too few for 10 lags");
  });
});

describe("quantilogram-pair", () => {
  const dataset = datasetOf(withLead(3, 1500, 3));

  it("has the network's own statistics, and a lead outside the band at its lag alone", async () => {
    const network = await analyse(quantilogram, dataset);
    const [forth, back] = (await analyse(pair, dataset, { source: "S0", receiver: "S1" })).directions;
    for (const key of ["q", "critical", "pValue"] as const) {
      expect([forth[key], back[key]]).toEqual([network[key][1][0], network[key][0][1]]);
    }
    expect(indices(10).filter((lag) => forth.rho[lag] > 2 * forth.high[lag])).toEqual([2]);
    expect(indices(10).filter((lag) => back.rho[lag] > 2 * back.high[lag])).toEqual([]);
    // Among independent series the band is near ±1.96/√T.
    expect(mean(back.high) - mean(back.low)).toBeCloseTo((2 * 1.96) / Math.sqrt(1500), 1);
  });

  it("sets each of the receiver's quantiles against each of the source's", async () => {
    const { S0, S1 } = noiseColumns(2, 2000);
    // The source's best days make the receiver's worst.
    const inverse = datasetOf({ S0, S1: S1.map((own, day) => (S0[day - 2] > 1.65 ? own - 4 : own)) });
    const [forth, back] = (await analyse(pair, inverse, { gridLag: 2, replications: 300 })).directions;
    expect(forth.grid.rho[0][6]).toBeLessThan(-0.7);
    expect(Math.abs(forth.grid.rho[6][0])).toBeLessThan(0.1);
    expect(forth.grid.pValue[0][6]).toBeLessThan(forth.grid.passingLevel);
    expect(Math.min(...back.grid.pValue.flat())).toBeGreaterThan(back.grid.passingLevel);
  });

  it("says why a pair cannot be had", async () => {
    await expect(analyse(pair, dataset, { source: "S0", receiver: "S0" })).rejects.toThrow("two banks");
    await expect(analyse(pair, dataset, { source: "X" })).rejects.toThrow("no series called X (--source)");
    await expect(analyse(pair, dataset, { source: "S2", series: "S0,S1" })).rejects.toThrow("S2 is not in this period");
  });
});
