import { describe, expect, test } from "vitest";
import { simulateMarket } from "../../../calibration/markets";
import { presentValues } from "../data/panel";
import { createRandom } from "../numerics/random";
import { correlation, indices, mean, standardDeviation } from "../numerics/statistics";
import { logReturns } from "../sample/transforms";
import { claimsOf, exceedanceP, holm, largestStatisticP } from "./claims";
import { drawTwin, fitMarket } from "./market-twin";

const returnsOf = (kind: "plain" | "unequal betas", dates: number) =>
  logReturns(simulateMarket({ kind, banks: 8, dates, seed: 2 }).panel, "prices").columns;
const overTwins = (columns: Float64Array[], measure: (twin: Float64Array[]) => number) => {
  const model = fitMarket(columns);
  return mean(indices(20).map((draw) => measure(drawTwin(model, createRandom(1, draw)))));
};

describe("the market twin", () => {
  test("finds the loadings of a known factor", () => {
    for (const { loading } of fitMarket(returnsOf("plain", 8000)).banks)
      expect(Math.abs(loading - 1 / Math.sqrt(1.64))).toBeLessThan(0.02);
  });

  test("keeps the market and the shared turbulence", () => {
    const columns = returnsOf("unequal betas", 4000);
    const together = (some: Float64Array[]) => correlation(some[0], some[7]);
    const turbulent = (some: Float64Array[]) => together(some.map((column) => column.map(Math.abs)));
    expect(Math.abs(overTwins(columns, together) - together(columns))).toBeLessThan(0.04);
    expect(Math.abs(overTwins(columns, turbulent) - turbulent(columns))).toBeLessThan(0.06);
  });

  test("breaks a lead that is no part of the market", () => {
    const columns = returnsOf("plain", 4000);
    const own = columns[0].map((value, row) => value - mean(columns.slice(2).map((column) => column[row])));
    columns[1] = columns[1].map((value, row) => value + 0.5 * (own[row - 1] ?? 0));
    const lead = (some: Float64Array[]) => correlation(some[0].subarray(0, -1), some[1].subarray(1));
    expect(lead(columns)).toBeGreaterThan(0.15);
    expect(Math.abs(overTwins(columns, lead))).toBeLessThan(0.05);
  });

  test("is missing exactly where the banks are, with their means and deviations", () => {
    const columns = returnsOf("unequal betas", 600);
    columns[0].fill(NaN, 0, 400);
    columns[1].fill(NaN, 300);
    columns[2].fill(0);
    columns[3].fill(NaN);
    for (const column of columns.slice(0, 7)) column[500] = NaN;
    drawTwin(fitMarket(columns), createRandom(1)).forEach((twin, bank) => {
      expect(Array.from(twin, Number.isNaN)).toEqual(Array.from(columns[bank], Number.isNaN));
      if (bank === 3) return;
      for (const moment of [mean, standardDeviation])
        expect(moment(presentValues(twin))).toBeCloseTo(moment(presentValues(columns[bank])), 12);
    });
  });
});

test("Holm's adjustment is R's p.adjust, and passes over tests that were not made", () => {
  expect(holm([0.01, NaN, 0.04, 0.03, 0.005])).toEqual([0.03, NaN, 0.06, 0.06, 0.02]);
  expect(
    claimsOf("x", [
      { about: "A", p: 0.02 },
      { about: "B", p: NaN },
      { about: "C", p: 0.5 },
    ]),
  ).toEqual([
    { id: "x", about: "A", p: 0.04, holds: true },
    { id: "x", about: "C", p: 0.5, holds: false },
  ]);
});

test("draws count the data as one of them, and the largest statistic allows for every bank", () => {
  expect(exceedanceP(3, [1, 2, 3, NaN])).toBe(0.5);
  const draws = indices(19).map((draw) => [draw - 9, 100 * (9 - draw)]);
  expect(largestStatisticP([30, 100], draws)).toEqual([0.05, expect.toSatisfy((p: number) => p > 0.5)]);
});
