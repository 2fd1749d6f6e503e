import { describe, expect, it } from "vitest";
import granger from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { returnLead, simulateMarket } from "../../../../../calibration/markets";
import type { Dataset } from "../../../data/dataset";
import { holding } from "../../../inference/claims";
import { indices } from "../../../numerics/statistics";
import grangerWindow from "../granger-window";

const days = indices(30);
const A = days.map((t) => Math.sin(t * t));
const WAVES = {
  A,
  B: days.map((t) => Math.cos(t ** 3) + 0.5 * A[(t + 29) % 30]),
  C: days.map((t) => Math.sin(3 * t * t + 1) + 0.3 * A[t]),
  Z: days.map((t) => (t === 4 || t === 17 ? NaN : Math.cos(2 * t * t))),
};

describe("granger", () => {
  it("agrees with statsmodels 0.13's OLS under both tests, skipping rows that lack a control", async () => {
    const exact = await analyse(granger, datasetOf(WAVES), { controls: "Z" });
    expect(exact).toMatchObject({ series: ["A", "B", "C"], observations: 30, rows: 27, chanceDensity: 0.05 });
    expect(exact.pValue[1][0]).toBeCloseTo(0.00022109051475872185, 12);
    expect(exact.pValue[0][2]).toBeCloseTo(0.7432771118818369, 10);
    expect(exact.coefficient[1][0]).toBeCloseTo(0.8328178237922719, 10);
    expect(exact.pValue[1][1]).toBeNaN();
    const normal = await analyse(granger, datasetOf(WAVES), { controls: "Z", test: "normal" });
    expect(normal.pValue[1][0]).toBeCloseTo(2.134991020551235e-6, 14);
    expect(normal.pValue[2][1]).toBeCloseTo(0.9080745642087866, 10);
  });

  it("agrees with the HC3 sandwich written out in NumPy, with and without a control that has gaps", async () => {
    const { tStatistic } = await analyse(granger, datasetOf(WAVES), { controls: "Z", test: "robust" });
    expect(tStatistic[1][0]).toBeCloseTo(4.062957962325549, 10);
    expect(tStatistic[0][2]).toBeCloseTo(0.2580803488491412, 10);
    expect(tStatistic[2][1]).toBeCloseTo(0.07968482150247934, 10);
    const plain = await analyse(granger, datasetOf(WAVES), { series: "A,B,C", test: "robust" });
    expect(plain.tStatistic[1][0]).toBeCloseTo(3.589347505092028, 10);
  });

  it("finds no robust lead in a bank that moved once, and treats a one-day dummy as dropping that day", async () => {
    const { S0, S1 } = noiseColumns(2, 81);
    const spike = S0.map((_, row) => Number(row === 40));
    const once = await analyse(granger, datasetOf({ S0: S0.with(41, 50), spike }), { test: "robust" });
    expect(once.pValue[0][1]).toBe(1);
    const settings = { test: "robust", controls: "Z" };
    const cut = (column: Float64Array) => Float64Array.from(indices(81), (row) => (row === 40 ? NaN : column[row]));
    const other = noiseColumns(1, 81, 2).S0;
    const both = await analyse(granger, datasetOf({ S0, S1, Z: spike, other }), { ...settings, controls: "Z,other" });
    const dropped = await analyse(granger, datasetOf({ S0, S1, Z: cut(other) }), settings);
    expect(both.tStatistic[0][1]).toBeCloseTo(dropped.tStatistic[0][1], 9);
  });

  it("claims the planted leads, by one test whatever the flags, and changes no other key", async () => {
    const market = simulateMarket({
      kind: "shared volatility",
      banks: 8,
      dates: 1400,
      seed: 1,
      plant: returnLead(0.3),
    });
    const { claims, ...rest } = await analyse(granger, market, { claims: true });
    expect(claims).toHaveLength(56);
    for (const receiver of ["B1", "B2", "B3", "B4", "B5"]) {
      expect(holding(claims, "leads").map(({ about }) => about)).toContainEqual({ source: "B0", receiver });
    }
    const unasked = { settings: undefined, computeMs: 0 };
    expect({ ...(await analyse(granger, market)), ...unasked }).toEqual({ ...rest, ...unasked });
    const flags = { test: "normal", level: 0.4, correction: "fdr", transform: "abs-return" };
    expect((await analyse(granger, market, { ...flags, claims: true })).claims).toEqual(claims);
  });

  it("in a market with no lead, the classical test's many links are the twins' too, and no claim holds", async () => {
    const market = simulateMarket({ kind: "shared volatility", banks: 12, dates: 1500, seed: 2 });
    const classical = await analyse(granger, market, { twins: 20, claims: true });
    expect(classical.marketTwin?.mean).toBeGreaterThan(1.5 * classical.chanceDensity);
    expect(classical.marketTwin?.above).toBe(false);
    expect(holding(classical.claims, "leads")).toEqual([]);
  });

  it("makes no claim about series that are not returns, and says why", async () => {
    const variances = Object.entries(noiseColumns(3, 200)).map(([name, noise]) => [name, noise.map(Math.abs)]);
    const { claims, notes } = await analyse(granger, datasetOf(Object.fromEntries(variances)), { claims: true });
    expect([claims, notes?.join()]).toEqual([[], expect.stringContaining("not returns")]);
  });

  it("keeps only a planted link after a correction, pointing from source to receiver", async () => {
    const columns = noiseColumns(12, 500);
    columns.S3 = columns.S3.map((value, row) => value - 0.4 * (columns.S7[row - 1] ?? 0));
    expect((await analyse(granger, datasetOf(columns))).network.links).toBeGreaterThan(2);
    for (const correction of ["bonferroni", "fdr"]) {
      const { network, adjacency, tStatistic } = await analyse(granger, datasetOf(columns), { correction });
      expect([network.links, adjacency[3][7], network.outDegree[7]]).toEqual([1, 1, 1]);
      expect(tStatistic[3][7]).toBeLessThan(-5);
    }
  });

  it("takes the benchmark off each bank, and does not count it as one", async () => {
    const { S0, S1, S2 } = noiseColumns(3, 80);
    const plusBenchmark = (own: Float64Array): Float64Array => own.map((value, row) => value + S2[row]);
    const excess = await analyse(granger, datasetOf({ S0: plusBenchmark(S0), S1: plusBenchmark(S1), S2 }), {
      excessOver: "S2",
    });
    const plain = await analyse(granger, datasetOf({ S0, S1 }));
    expect(excess.series).toEqual(["S0", "S1"]);
    expect(excess.pValue[0][1]).toBeCloseTo(plain.pValue[0][1], 10);
    await expect(analyse(granger, datasetOf({ S0, S1 }), { excessOver: "X" })).rejects.toThrow(/--excess-over/);
  });

  it("drops the pairs of a flat bank and of twins, says why, and keeps the rest", async () => {
    const { S0, S1, S2 } = noiseColumns(3, 80);
    const result = await analyse(
      granger,
      datasetOf({ S0, S1, S2, FLAT: S0.map(() => 0.3), TWIN: S2.map((value) => 2 * value) }),
    );
    expect(result.testedPairs).toBe(10);
    expect([result.pValue[0][3], result.pValue[3][0], result.pValue[2][4]]).toEqual([NaN, NaN, NaN]);
    expect(result.pValue[0][1]).toBeCloseTo((await analyse(granger, datasetOf({ S0, S1 }))).pValue[0][1], 10);
    expect(result.warnings[0]).toMatch(/Dropped 10 pairs: FLAT is flat.*S2 and TWIN are collinear/);
  });

  it("leaves the network unknown, with the reason, for collinear controls or too few rows", async () => {
    const columns = noiseColumns(5, 60);
    const collinear = await analyse(granger, datasetOf({ ...columns, COPY: columns.S4 }), { controls: "S4,COPY" });
    expect(collinear.network.density).toBeNaN();
    expect(collinear.warnings[0]).toMatch(/COPY is constant or collinear/);
    const short = await analyse(granger, datasetOf(noiseColumns(5, 6)), { controls: "S3,S4" });
    expect(short.pValue.flat().every(Number.isNaN)).toBe(true);
    expect(short.warnings[0]).toMatch(/too few dates for 5 regressors/);
  });

  it("links the pairs whose shrunk covariance passes the threshold, and compares with random networks", async () => {
    const columns = noiseColumns(9, 400);
    for (const name of ["S1", "S2"]) columns[name] = columns[name].map((value, row) => value + columns.S0[row]);
    const { ledoitWolf } = await analyse(granger, datasetOf(columns), { covarianceThreshold: 0.5, randomGraphs: 50 });
    expect(ledoitWolf.network).toMatchObject({ links: 6, clustering: 1, inDegree: [2, 2, 2, 0, 0, 0, 0, 0, 0] });
    expect(ledoitWolf.randomNetwork?.clustering).toBeLessThan(0.15);
  });

  it("shows that shared crises inflate the density, and that a real lead still stands out", async () => {
    const noise = noiseColumns(10, 600);
    const inCrises = (scale: number, lead: number): Dataset =>
      datasetOf(
        Object.fromEntries(
          Object.entries(noise).map(([name, own]) => [
            name,
            own.map(
              (value, row) =>
                1 + (row % 200 < 15 ? scale : 1) * value + lead * (noise.S0[row - 1] ?? 0) + lead * noise.S0[row],
            ),
          ]),
        ),
      );
    const run = (data: Dataset) => analyse(granger, data, { randomGraphs: 60 });
    const [calm, stormy, led] = [await run(inCrises(1, 0)), await run(inCrises(8, 0)), await run(inCrises(1, 0.7))];
    expect(Math.abs((calm.densityWithoutLeads?.mean ?? NaN) - 0.05)).toBeLessThan(0.01);
    expect(stormy.network.density).toBeGreaterThan(0.3);
    expect(stormy.network.density).toBeGreaterThan(stormy.densityWithoutLeads?.low ?? NaN);
    expect(stormy.network.density).toBeLessThan(stormy.densityWithoutLeads?.high ?? NaN);
    expect(led.network.density).toBeGreaterThan(3 * (led.densityWithoutLeads?.high ?? NaN));
  });

  it("gives a window the networks of the period with the same dates", async () => {
    const data = datasetOf(noiseColumns(4, 120));
    const window = await analyse(grangerWindow, data, { window: 31, date: "2020-03-31" });
    const period = await analyse(granger, data, { from: "2020-03-01", to: "2020-03-31" });
    expect([window.start, window.end, window.pValue]).toEqual([period.start, period.end, period.pValue]);
    expect((await analyse(grangerWindow, data, { window: 31, date: "1999-01-01" })).end).toBe("2020-01-31");
    await expect(analyse(grangerWindow, data, { window: 121 })).rejects.toThrow(/longer than the sample/);
  });
});
