import { describe, expect, it } from "vitest";
import sdsvar from ".";
import { analyse, datasetOf } from "../../../../../test/datasets";
import type { BankTable } from "../../../data/bank-table";
import { createRandom, randomNormal } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import { simulatedSystem } from "../../../simulated/system";
import { inlineContext } from "../../analysis";
import sdsvarCurve from "../sdsvar-curve";
import { numbersInColumn } from "./numbers";
import { estimateEquations, systemOf } from "./regressions";

const system = simulatedSystem();
const quick = { groupBy: "region", replications: 0 };
const tableOf = (column: string, cells: Record<string, string>): BankTable => ({
  columns: ["ticker", column],
  rows: Object.entries(cells),
});

/** Three banks with clustered volatility. On a third of days, B shares A's shock. */
function plantedReturns(days: number): Record<"A" | "B" | "C", Float64Array> {
  const random = createRandom(5);
  const columns = indices(3).map(() => new Float64Array(days));
  const variances = [1e-4, 1e-4, 1e-4];
  for (let day = 0; day < days; day++) {
    const shocks = columns.map(() => randomNormal(random));
    if (random() < 1 / 3) shocks[1] = shocks[0];
    columns.forEach((column, bank) => {
      column[day] = Math.sqrt(variances[bank]) * shocks[bank];
      variances[bank] = 2e-5 + 0.2 * column[day] ** 2 + 0.6 * variances[bank];
    });
  }
  return { A: columns[0], B: columns[1], C: columns[2] };
}

describe("the regressions", () => {
  it.each([1, 2])("recover a planted spillover that falls with the quantile, in %i stages", async (stages) => {
    const random = createRandom(6);
    const [source, receiver] = [new Float64Array(20_000).fill(-3), new Float64Array(20_000).fill(-3)];
    for (let day = 1; day < source.length; day++) {
      source[day] = Math.min(-0.1, -0.003 + 0.999 * source[day - 1] + 0.04 * randomNormal(random));
      const state = random();
      receiver[day] = -1 + 0.3 * receiver[day - 1] + 0.6 * (1 - state) * source[day];
    }
    const quantiles = [0.125, 0.5, 0.75];
    const settings = { stages, ownLags: 1, replications: 0, blockLength: undefined, seed: 1 };
    const planted = systemOf([source, receiver], [], quantiles, { ...settings, blockRule: "cube-root" });
    const [equation] = await estimateEquations(inlineContext(system), planted, [1]);
    quantiles.forEach((quantile, state) => {
      expect(Math.abs(equation[state][0] - 0.6 * (1 - quantile))).toBeLessThan(0.02);
      expect(Math.abs(equation[state][2] - 0.3)).toBeLessThan(0.02);
    });
  });
});

describe("sdsvar", () => {
  it("finds, from returns, a spillover that is stronger in bad times, and none from an unrelated bank", async () => {
    const dataset = datasetOf(plantedReturns(3000), { values: "log-returns" });
    const result = await analyse(sdsvar, dataset, { stages: 1, replications: 60 });
    const [volatile, , tranquil] = result.states;
    expect(volatile.low[1][0]).toBeGreaterThan(tranquil.high[1][0]);
    expect(result.volatileLessTranquil.pValues[1][0]).toBeLessThan(0.001);
    expect(volatile.pValues[1][2]).toBeGreaterThan(0.05);
    for (const { share } of result.breaches) expect(Math.abs(share - 0.01)).toBeLessThan(0.006);
    expect(result.warnings).toEqual([]);
  });

  it("weights by the previous date's caps, and has no jump when a bank lists or fails", async () => {
    // A shorter absence at the end would be a holiday.
    const then = (value: number) => new Array<number>(5).fill(value);
    const prices = { A: [10, 11, 11, ...then(22)], B: [NaN, 500, 400, ...then(NaN)], C: [1, 2, 3, ...then(4)] };
    const caps = datasetOf({ A: [1, 1, 9, 9], B: [NaN, 3, 7, NaN] }).panel;
    const banks = tableOf("group", { A: "AB", B: "AB", C: "C" });
    const indexOf = async (extra: object): Promise<number[]> => {
      const result = await analyse(sdsvar, datasetOf(prices, { values: "prices", banks, ...extra }), {
        groupBy: "group",
      });
      return result.returns.slice(0, 3).map(([index]) => Math.expm1(index));
    };
    expect(await indexOf({ caps })).toEqual([0.1, -0.15, 1].map((value) => expect.closeTo(value, 12)));
    expect(await indexOf({})).toEqual([0.1, -0.1, 1].map((value) => expect.closeTo(value, 12)));
  });

  it("derives groups from a number, by quantiles or cut-offs, and from caps", async () => {
    const sizes = async (settings: object): Promise<number[]> =>
      (await analyse(sdsvar, system, { ...quick, ...settings })).groups.map(({ members }) => members.length);
    expect(await sizes({ splitBy: "Total assets", splitQuantiles: "0.5,0.75" })).toEqual([15, 7, 8]);
    expect(await sizes({ splitBy: "caps" })).toEqual([15, 15]);
    const banks = tableOf("ratio", { AVR: "10", BLM: "30", CRV: "30,5", DNW: "n/a" });
    const result = await analyse(sdsvar, { ...system, banks }, { ...quick, splitBy: "ratio", cutoffs: "30" });
    expect(result.groups.map(({ members }) => members)).toEqual([["AVR", "BLM"], ["CRV"]]);
    expect(result.warnings.join()).toMatch(/no number for the ratio of DNW/);
  });

  it("names a group of none, and the rest stands", async () => {
    const result = await analyse(sdsvar, system, { ...quick, splitBy: "total assets", cutoffs: [1, 200_000] });
    expect(result.warnings.join()).toMatch(/No bank with prices falls in Low total assets/);
    expect(result.series).toEqual(["Middle total assets", "High total assets"]);
    expect(result.states[0].spillovers.flat().every(Number.isFinite)).toBe(true);
  });

  it("names a sample shorter than the mean window, and keeps the indices", async () => {
    const result = await analyse(sdsvar, system, { groupBy: "region", from: "2023-01-01" });
    expect(result.warnings.join()).toMatch(/fewer than the mean window of 500/);
    expect(result.dates).toEqual([]);
    expect(result.states[0].spillovers[0]).toEqual([0, NaN]);
    expect(result.returns).toHaveLength(result.observations);
  });

  it("names a fit that does not converge, and estimates the others as if it were absent", async () => {
    const returns = plantedReturns(900);
    const run = (columns: Record<string, Float64Array>) =>
      analyse(sdsvar, datasetOf(columns, { values: "log-returns" }), { replications: 5 });
    const [withFlat, without] = [await run({ Flat: new Float64Array(900), ...returns }), await run(returns)];
    expect(withFlat.warnings.join()).toMatch(/did not converge for Flat/);
    expect(withFlat.garch[0]).toMatchObject({ converged: false, alpha: NaN });
    expect(withFlat.states[0].spillovers[2]).toEqual([NaN, ...without.states[0].spillovers[1]]);
    expect(withFlat.grangerF[2]).toEqual([NaN, ...without.grangerF[1]]);
  });

  it("leaves spillovers undefined where two indices are the same", async () => {
    const { A, B } = plantedReturns(700);
    const result = await analyse(sdsvar, datasetOf({ A, Twin: A, B }, { values: "log-returns" }));
    expect(result.states[1].spillovers[2]).toEqual([NaN, NaN, 0]);
    expect(result.warnings.join()).toMatch(/two indices are alike/);
  });

  it.each([
    [{ quantiles: "0.5,0.125,0.75" }, /must rise/],
    [{ ownLags: 0 }, /first of two stages/],
    [{ splitBy: "region" }, /No bank has a number/],
    [{ splitBy: "height" }, /no column "height"/],
    [{ transform: "abs-return" }, /measures losses/],
  ])("refuses %o", async (settings, message) => {
    await expect(analyse(sdsvar, system, { ...quick, ...settings })).rejects.toThrow(message);
  });

  it("refuses variances, and takes ready-made returns as log returns", async () => {
    const { A, B } = plantedReturns(600);
    const run = (columns: Record<string, Float64Array>, values: "series" | "log-returns") =>
      analyse(sdsvar, datasetOf(columns, { values }), { replications: 0 });
    await expect(run({ A: A.map(Math.abs), B: B.map(Math.abs) }, "series")).rejects.toThrow(/never change sign/);
    expect((await run({ A, B }, "series")).states).toEqual((await run({ A, B }, "log-returns")).states);
  });

  it("weighs a week by the caps of the week before, and suggests a mean window of two years", async () => {
    // 1 January 2020 is a Wednesday, so weeks end in rows 4, 11, 18 and 25.
    const rising = indices(26).map((day) => (day < 15 ? 1 : 2));
    const flat = indices(26).map(() => 1);
    const caps = datasetOf({ A: indices(26).map((day) => (day < 12 ? 3 : 99)), B: flat }).panel;
    const banks = tableOf("group", { A: "AB", B: "AB", C: "C" });
    const dataset = datasetOf({ A: rising, B: flat, C: rising }, { values: "prices", banks, caps });
    const { returns } = await analyse(sdsvar, dataset, { groupBy: "group", frequency: "weekly" });
    expect(Math.expm1(returns[1][0])).toBeCloseTo(0.75, 12);
    for (const [frequency, shorterMeanWindow] of [
      ["weekly", 104],
      ["monthly", 24],
    ]) {
      const result = await analyse(sdsvar, system, { ...quick, frequency });
      expect(result.shorterMeanWindow).toBe(shorterMeanWindow);
      expect(result.warnings.join()).toContain(`mean window to ${shorterMeanWindow}`);
    }
  });

  it("makes no claim", async () => {
    expect((await analyse(sdsvar, system, { ...quick, claims: true })).claims).toEqual([]);
  });

  describe("with a control", () => {
    const { A, B, C } = plantedReturns(1200);
    const banks = tableOf("role", { C: "control" });
    const run = (control: Float64Array, settings: object) =>
      analyse(sdsvar, datasetOf({ A, B, C: control }, { values: "log-returns", banks }), {
        stages: 1,
        replications: 0,
        ...settings,
      });

    it("has, in one stage, the slopes that the control would have as a group", async () => {
      const [controlled, grouped] = [await run(C, { controls: "C" }), await run(C, { series: "A,B,C" })];
      expect(controlled).toMatchObject({ series: ["A", "B"], controls: ["C"] });
      controlled.states.forEach(({ spillovers, controls }, state) => {
        const [fromA, , fromC] = grouped.states[state].spillovers[1];
        expect([spillovers[1][0], controls[1][0].value]).toEqual(
          [fromA, fromC].map((slope) => expect.closeTo(slope, 9)),
        );
      });
    });

    it("takes the bank table's only when asked, and a study's not unasked", async () => {
      const used = async (settings: object) => (await run(C, settings)).controls;
      expect([
        await used({}),
        await used({ withControls: "all" }),
        await used({ controls: "C", withControls: "none" }),
      ]).toEqual([[], ["C"], []]);
    });

    it("skips the dates that it lacks, and is left out if it has too few", async () => {
      const holed = await run(C.slice().fill(NaN, 800, 810), { controls: "C", stages: 2, replications: 3 });
      expect([holed.dates.length, holed.regressionRows]).toEqual([701, 690]);
      expect(holed.states[0].controls[0][0].standardError).toBeGreaterThan(0);
      expect((await run(C.slice().fill(NaN, 300), { controls: "C" })).warnings.join()).toMatch(/control C is left out/);
      await expect(run(C, { controls: "C", series: "A,C" })).rejects.toThrow(/both a bank/);
    });
  });

  it("has a curve that passes through the states, errors included", async () => {
    const settings = { groupBy: "region", replications: 10, from: "2019-01-01" };
    const { states } = await analyse(sdsvar, system, settings);
    const { quantiles, curves } = await analyse(sdsvarCurve, system, { ...settings, receiver: "East" });
    const point = curves[0].coefficients[quantiles.indexOf(0.75)];
    expect(curves.map(({ source }) => source)).toEqual(["West"]);
    expect(point.value).toBeCloseTo(states[2].spillovers[1][0], 10);
    expect(point.standardError).toBeCloseTo(states[2].standardErrors[1][0], 10);
  });
});

it("reads a column of numbers with one decimal mark", () => {
  expect(numbersInColumn(["1,250", "1,200.5", "30%", "2e3", "", "n/a"])).toEqual([1250, 1200.5, 0.3, 2000, NaN, NaN]);
  expect(numbersInColumn(["1,250", "0,305", "1.200,5", "1 200"])).toEqual([1.25, 0.305, 1200.5, 1200]);
});
