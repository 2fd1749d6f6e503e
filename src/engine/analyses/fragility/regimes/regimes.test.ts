import { describe, expect, it } from "vitest";
import regimes from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import type { Dataset } from "../../../data/dataset";
import { dayFromIso } from "../../../data/dates";
import { correlation, mean, standardDeviation } from "../../../numerics/statistics";
import { parseSettings } from "../../../settings/parse";
import comovement from "../comovement";
import { rolling } from "../../spillovers";
import { furtherRegressors } from "./regressors";

const { S0: factor, ...own } = noiseColumns(6, 500);
const isCrisis = (row: number): boolean => row % 125 >= 100;
const BANKS = Object.fromEntries(
  Object.entries(own).map(([name, noise]) => [
    name,
    noise.map((value, row) => (value + factor[row] * (isCrisis(row) ? 6 : 1)) / 100),
  ]),
);
const DATA = datasetOf(BANKS, { values: "log-returns" });
const QUICK = { window: 40, starts: 2 };
const QUARTER_ENDS = ["2020-03-31", "2020-06-30", "2020-09-30", "2020-12-31", "2021-03-31"];

function withQuarterly(columns: Record<string, number[]>): Dataset {
  return { ...DATA, regressors: { ...datasetOf(columns).panel, dates: Int32Array.from(QUARTER_ENDS, dayFromIso) } };
}

describe("regimes", () => {
  it("marks the planted crises as stress", async () => {
    const { stressProbability, transition, regimes: fitted, distinct } = await analyse(regimes, DATA, QUICK);
    const during = (crisis: boolean): number =>
      mean(stressProbability.filter((_, row) => isCrisis(row + 40) === crisis));
    expect(during(true)).toBeGreaterThan(0.8);
    expect(during(false)).toBeLessThan(0.1);
    expect(distinct).toBe(true);
    expect(fitted[1].expectedDuration).toBeCloseTo(1 / transition[0][1], 9);
  });

  it("uses each measure as it stood the day before, standardised", async () => {
    const { ledoitWolf, pca, granger, dates } = await analyse(comovement, DATA, { window: 40 });
    const { total: tvc } = await analyse(rolling, DATA, { window: 40 });
    for (const [measure, values] of Object.entries({ "ledoit-wolf": ledoitWolf, pca, granger, tvc })) {
      const result = await analyse(regimes, DATA, { ...QUICK, measure });
      expect(result.dates).toEqual(dates.slice(1));
      expect(correlation(result.measure, values.slice(0, -1))).toBeCloseTo(1, 10);
      expect(standardDeviation(result.measure)).toBeCloseTo(1, 10);
    }
  });

  it("makes no claim, and its twins give the same effects where there is only a market", async () => {
    const {
      claims,
      notes,
      regimes: fitted,
      marketTwin,
    } = await analyse(regimes, DATA, { ...QUICK, claims: true, twins: 5 });
    expect([claims, marketTwin?.draws]).toEqual([[], 5]);
    expect(notes?.join()).toContain("no evidence that the system is robust or fragile");
    expect(Math.abs(fitted[1].connectedness - (marketTwin?.stress.mean ?? NaN))).toBeLessThan(
      fitted[1].connectednessError,
    );
  });

  it("refuses what has no volatility to explain", async () => {
    const variances = Object.entries(BANKS).map(([name, returns]) => [name, returns.map((value) => value ** 2)]);
    await expect(analyse(regimes, datasetOf(Object.fromEntries(variances)))).rejects.toThrow(/not returns/);
    await expect(analyse(regimes, DATA, { transform: "standardised-return" })).rejects.toThrow(/--transform/);
  });

  it("refuses a sample too short for its parameters, a flat index, and a measure with no window", async () => {
    await expect(analyse(regimes, DATA, { window: 490 })).rejects.toThrow(/12 parameters need 36 dates.*--window/);
    const flat = datasetOf({ ...BANKS, INDEX: factor.map(() => 0) });
    await expect(analyse(regimes, flat, { bankIndex: "INDEX" })).rejects.toThrow(/flat.*--bank-index/);
    await expect(analyse(regimes, DATA, { measure: "granger", window: 4 })).rejects.toThrow(
      /too few dates for 3 regressors/,
    );
  });
});

describe("further regressors", () => {
  const carried = (data: Dataset, days: string[], given = {}): number[][] =>
    furtherRegressors(
      data,
      { dates: Int32Array.from(days, dayFromIso), banks: ["S1", "S2"] },
      parseSettings(regimes.fields, given),
    ).map(({ values }) => [...values]);

  it("are carried forward, over blanks and whatever their sign, and never read from the future", () => {
    const data = withQuarterly({ profit: [-1, 0, NaN, 4, 5] });
    const days = ["2020-03-30", "2020-03-31", "2020-06-29", "2020-07-10", "2020-12-30"];
    expect(carried(data, days)).toEqual([[NaN, -1, -1, 0, 0]]);
    expect(carried(data, days, { regressorDelay: 45 })).toEqual([[NaN, NaN, -1, -1, 0]]);
  });

  it("are averaged over the chosen banks if the columns are banks", () => {
    const data = withQuarterly({ S1: [1, 2, 3, 4, 5], S2: [NaN, 4, 4, 4, 4], S3: [9, 9, 9, 9, 9] });
    expect(carried(data, ["2020-04-01", "2020-07-01"])).toEqual([[1, 3]]);
    expect(carried(data, ["2020-07-01"], { regressorUse: "each" })).toEqual([[2], [4]]);
    expect(() => carried(data, [], { regressorColumns: "X" })).toThrow(/no column called X/);
  });

  it("enter from the day after their date, and are left out with a warning if they add nothing", async () => {
    const data = withQuarterly({ leverage: [9, 12, 10, 15, 11], twice: [18, 24, 20, 30, 22], same: [NaN, 1, 1, 1, 1] });
    const result = await analyse(regimes, data, QUICK);
    expect(result.dates[0]).toBe("2020-04-01");
    expect(result.regressors.map(({ name }) => name)).toEqual(["leverage"]);
    expect(result.regressors[0].error).toBeGreaterThan(0);
    expect(result.warnings.join()).toMatch(/left out.*twice and same/);
    const without = await analyse(regimes, data, { ...QUICK, regressorUse: "none" });
    expect(without.logLikelihood).toBe((await analyse(regimes, DATA, QUICK)).logLikelihood);
  });
});
