import { describe, expect, it } from "vitest";
import index from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { sum } from "../../../numerics/statistics";
import quantilogram from "../quantilogram";

/** From 1 January 2020 into a thirteenth quarter. S1 follows S0 only in 2022, and S3 lists in 2021. */
const columns = noiseColumns(4, 1110);
const system = {
  ...columns,
  S1: columns.S1.map((own, day) => (day > 730 ? own + 3 * columns.S0[day - 1] : own)),
  S3: columns.S3.fill(NaN, 0, 366),
};

describe("quantilogram-index", () => {
  it("runs over calendar quarters, whole or not, and peaks where the lead is", async () => {
    const result = await analyse(index, datasetOf(system), { quarters: 4 });
    expect(result.settings).toMatchObject({ test: "chi-square", correction: "bonferroni" });
    expect(result.dates).toHaveLength(10);
    expect([result.dates[0], result.dates[9], result.starts[9]]).toEqual(["2020-12-31", "2023-01-14", "2022-04-01"]);
    expect(result.index.indexOf(100)).toBeGreaterThanOrEqual(7);
    expect(result.banks).toEqual([3, 3, 3, 3, 4, 4, 4, 4, 4, 4]);
    expect(result.transmitted[0][3]).toBeNaN();
    result.score.forEach((score, window) => {
      expect(sum(result.transmitted[window].filter(Number.isFinite))).toBeCloseTo(score, 12);
      expect(sum(result.received[window].filter(Number.isFinite))).toBeCloseTo(score, 12);
    });
  });

  it.each(["chi-square", "bootstrap"])("treats each window as a period, by %s", async (test) => {
    const settings = { test, correction: "none", level: 0.4, replications: 200, placebo: 3, twins: 3 };
    const history = await analyse(index, datasetOf(system), settings);
    const period = await analyse(quantilogram, datasetOf(system), {
      ...settings,
      ...{ from: history.starts[6], to: history.dates[6] },
    });
    expect(period.density).toBeGreaterThan(0);
    expect([history.score[6], history.density[6], history.net[6]]).toEqual([period.score, period.density, period.net]);
    expect(history.noiseFloor?.density[6]).toBe(period.noiseFloor?.density.mean);
    expect(history.marketTwin?.density.high[6]).toBe(period.marketTwin?.density.high);
  });

  it("puts only the windows with the lead above the market", async () => {
    // With many banks, one lead stays out of the twins' market.
    const wide = datasetOf({ ...noiseColumns(10, 1110), S1: system.S1 });
    const { aboveMarket = [] } = await analyse(index, wide, { quarters: 4, twins: 20 });
    expect(aboveMarket.slice(0, 5)).not.toContain(true);
    expect(aboveMarket.at(-1)).toBe(true);
  });

  it("totals the contributions by group", async () => {
    const banks = { columns: ["ticker", "side"], rows: Object.keys(system).map((bank, at) => [bank, "abab"[at]]) };
    const { groups, net } = await analyse(index, datasetOf(system, { banks }), { groupBy: "side", test: "none" });
    expect(groups?.names).toEqual(["a", "b"]);
    expect(groups?.net[0]).toEqual([net[0][0] + net[0][2], net[0][1]]);
  });

  it("leaves a gap with its reason, and warns of thin windows once", async () => {
    const result = await analyse(index, datasetOf(system), { quarters: 1, series: "S0,S3", test: "none" });
    expect(result.score.map(Number.isNaN).lastIndexOf(true)).toBe(3);
    expect(result.warnings.join()).toMatch(/no result in 4 windows \(to 2020-03-31.*fewer than two banks/);
    expect(result.warnings.filter((warning) => warning.includes("tail days"))).toHaveLength(1);
  });

  it("has no index when no window has a link", async () => {
    const result = await analyse(index, datasetOf(noiseColumns(2, 700)), { level: 1e-9 });
    expect(result.score).toEqual([0, 0, 0]);
    expect(result.index).toEqual([NaN, NaN, NaN]);
    expect(result.warnings.join()).toContain("No window has a score above zero");
  });

  it("refuses a window longer than the sample", async () => {
    await expect(analyse(index, datasetOf(system), { quarters: 14 })).rejects.toThrow("touches 13 quarters");
  });
});
