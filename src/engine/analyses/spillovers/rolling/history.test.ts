import { describe, expect, test, vi } from "vitest";
import { exposureDoubles, simulateMarket, type Market } from "../../../../../calibration/markets";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar, largestDifference } from "../../../../../test/known-var";
import { packedRow } from "../../../numerics/packed-matrix";
import { correlation, indices, mean } from "../../../numerics/statistics";
import connectedness from "../connectedness";
import rolling from ".";
import { changeBetween } from "./change";
import * as cost from "./cost";
import { differenceP } from "./difference-test";

const roll = (columns: Record<string, ArrayLike<number>>, settings = {}) =>
  analyse(rolling, datasetOf(columns), { lags: 1, window: 50, ...settings });
const market = (changes: Partial<Market> = {}) =>
  simulateMarket({ kind: "shared volatility", banks: 6, dates: 1400, seed: 1, ...changes });

describe("a crash that leaves the window", () => {
  const columns = noiseColumns(5, 300);
  // 10 April 2020
  for (const column of Object.values(columns)) column[100] += 15;

  test.each([
    { lags: 1, step: 1 },
    { lags: 3, step: 1 },
    { lags: 1, step: 7 },
    { lags: 0, step: 1, approach: "r-squared" },
  ])("is found at the total's largest fall: %o", async (settings) => {
    const { exits, dates, total } = await roll(columns, settings);
    const falls = total.slice(1).map((value, at) => value - total[at]);
    const date = dates[1 + falls.indexOf(Math.min(...falls))];
    const exit = exits.find((found) => found.date === date);
    expect(exit).toMatchObject({ day: "2020-04-10", change: Math.min(...falls) });
    expect(exit!.points / exit!.change).toBeCloseTo(1, 0);
    expect(exits.filter(({ change }) => Math.abs(change) > 20).map(({ day }) => day)).toEqual(["2020-04-10"]);
  });

  test("explains a change only from a window that held it", async () => {
    const between = "2020-05-15:2020-06-15,2020-03-15:2020-06-15,2020-03-15:2020-05-15";
    const result = await roll(columns, { between });
    const [leaving, passing, entering] = result.between!;
    expect(leaving).toMatchObject({ isMostlyExits: true, day: "2020-04-10" });
    expect(leaving.fromExits).toBeLessThan(-40);
    expect(Math.abs(passing.fromExits)).toBeLessThan(10);
    expect(entering).toMatchObject({ isMostlyExits: false, change: expect.toSatisfy((points) => points > 40) });
    expect(changeBetween(result, 9, 9)).toMatchObject({ change: 0, fromExits: 0, isMostlyExits: false });
    await expect(roll(columns, { between: "2019-01-01:2020-06-15" })).rejects.toThrow(
      "No window with a result ends by",
    );
  });

  test("explains no change that is next to nothing", () => {
    const exits = [{ date: "2020-02-01", day: "2019-10-01", change: -5, points: -5 }];
    const ending = (last: number) =>
      changeBetween({ dates: ["2020-01-01", "2020-03-01"], total: [50, last], exits }, 0, 1);
    expect([ending(49.9).isMostlyExits, ending(46).isMostlyExits]).toEqual([false, true]);
  });

  test("is not blamed for the step of a larger one that comes as it goes", async () => {
    const twice = noiseColumns(5, 200);
    for (const column of Object.values(twice)) [column[100], column[149]] = [column[100] + 5, column[149] + 40];
    const { exits, total, dates } = await roll(twice);
    expect(total[100] - total[99]).toBeGreaterThan(10);
    expect(exits.map(({ date }) => date)).not.toContain(dates[100]);
  });

  test("is not blamed for a rise after a long step, which fewer rows give by themselves", async () => {
    const wide = noiseColumns(16, 62);
    for (const column of Object.values(wide)) [column[5], column[55]] = [column[5] + 2.2, column[55] + 4];
    const { exits, total } = await roll(wide, { step: 12 });
    expect(total[1] - total[0]).toBeGreaterThan(1);
    expect(exits).toEqual([]);
  });
});

describe("the market twin", () => {
  test("follows a market's total, far above the floor, as banks come and go", async () => {
    const dataset = market({ dates: 700 });
    dataset.panel.columns[0].fill(NaN, 0, 250);
    dataset.panel.columns[1].fill(NaN, 500);
    const { total, banks, marketTwin, noiseFloor } = await analyse(rolling, dataset, {
      lags: 1,
      twins: 12,
      placebo: 20,
    });
    const { mean: twin, low, high } = marketTwin!;
    expect(correlation(total, twin)).toBeGreaterThan(0.8);
    for (const count of [5, 6])
      expect(Math.abs(mean(total.flatMap((value, at) => (banks[at] === count ? value - twin[at] : []))))).toBeLessThan(
        4,
      );
    expect(twin.every((value, at) => low[at] < value && value < high[at])).toBe(true);
    expect(mean(twin)).toBeGreaterThan(noiseFloor!.high + 10);
  });

  test("follows a change in the banks' exposure, and new data revise none of it", async () => {
    const dataset = market({ dates: 700, plant: exposureDoubles });
    const { total, dates, marketTwin } = await analyse(rolling, dataset, { lags: 1, twins: 12, step: 20 });
    const gaps = total.map((value, at) => value - marketTwin!.mean[at]);
    for (const half of [gaps.slice(0, 12), gaps.slice(-12)]) expect(Math.abs(mean(half))).toBeLessThan(3);
    const earlier = await analyse(rolling, dataset, { lags: 1, twins: 12, step: 20, asOf: dates[9] });
    expect(earlier.marketTwin!.mean).toEqual(marketTwin!.mean.slice(0, 10));
  });

  test("falls short of banks that are tied in pairs", async () => {
    const [own, shared] = [noiseColumns(6, 300, 1), Object.values(noiseColumns(3, 300, 2))];
    Object.values(own).forEach((column, bank) =>
      column.forEach((_, row) => (column[row] += 3 * shared[bank >> 1][row])),
    );
    const { total, marketTwin } = await roll(own, { window: 100, twins: 8 });
    expect(total.every((value, at) => value > marketTwin!.high[at])).toBe(true);
  });

  test("of a slow model skips windows, is exact in those it fits, and joins none across a change of banks", async () => {
    const columns = knownVar(3).simulate(150, 1);
    Object.values(columns)[2].fill(NaN, 110);
    vi.spyOn(cost, "twinEffort").mockReturnValueOnce({ draws: 2, every: 1, operations: 0 });
    const full = (await roll(columns, { twins: 2 })).marketTwin!;
    vi.spyOn(cost, "twinEffort").mockReturnValueOnce({ draws: 2, every: 8, operations: 0 });
    const { marketTwin } = await roll(columns, { twins: 2 });
    for (const window of [0, 8, 56, 60, 61, 69, 100])
      expect(marketTwin!.mean[window]).toBeCloseTo(full.mean[window], 8);
    expect(marketTwin!.mean[4]).toBeCloseTo((full.mean[0] + full.mean[8]) / 2, 8);
    expect(marketTwin!.every).toBe(8);
  });

  test("is cut to a few seconds only if draws are limited", async () => {
    const { settings } = await roll(noiseColumns(2, 60));
    const large = (limitDraws: boolean) =>
      cost.twinEffort(
        100,
        4750,
        { ...settings, lags: 1, estimator: undefined, approach: undefined },
        { ...settings, window: 250, twins: 20, limitDraws },
      );
    expect(large(false)).toMatchObject({ draws: 20, every: 50 });
    expect(large(true).operations).toBeLessThan(large(false).operations);
  });
});

describe("periods differ", () => {
  const halves = "2010-01-01:2012-09-07,2012-09-08:2015-12-31";
  const settings = { lags: 1, step: 20, periods: halves, claims: true };

  test("when exposure doubles, whatever the window, and no other key changes", async () => {
    const dataset = market({ banks: 10, plant: exposureDoubles });
    const { claims, ...rest } = await analyse(rolling, dataset, settings);
    expect(claims).toMatchObject([{ id: "periods-differ", holds: true, banks: 10, about: rest.settings.periods }]);
    expect(claims![0].difference).toBeGreaterThan(10);
    expect((await analyse(rolling, dataset, { ...settings, window: 400, step: 99 })).claims).toEqual(claims);
    const plain = await analyse(rolling, dataset, { ...settings, claims: false });
    expect({ ...rest, settings: 0, computeMs: 0 }).toEqual({ ...plain, settings: 0, computeMs: 0 });
  });

  test("not when only the number of banks changes", async () => {
    const dataset = market({ kind: "plain", banks: 12 });
    for (const column of dataset.panel.columns.slice(3)) column.fill(NaN, 0, 700);
    const { claims, comparisons } = await analyse(rolling, dataset, settings);
    expect(comparisons![0].robustP).toBeLessThan(0.001);
    expect(claims).toMatchObject([{ holds: false, banks: 3 }]);
  });

  test("a pair that cannot be tested says why, and does not count against the others", async () => {
    const dataset = market({ plant: exposureDoubles });
    const periods = `${halves},2013-01-01:2013-01-31,2030-01-01:2030-12-31`;
    const { claims = [] } = await analyse(rolling, dataset, { ...settings, periods });
    expect(claims[0]).toEqual((await analyse(rolling, dataset, settings)).claims![0]);
    expect(claims.slice(1, 3)).toMatchObject([
      { p: 1, holds: false, untested: "a period is too short" },
      { p: 1, holds: false, untested: "a period lies outside the data" },
    ]);
  });

  test("with independent windows the test is Student's", () => {
    const windows = (first: number, totals: number[]) => ({
      starts: indices(totals.length).map((at) => first + 10 * at),
      totals,
    });
    // The pooled t is 3.7950 on 5 degrees of freedom, whose tail has a closed form.
    expect(differenceP([windows(0, [1, 2, 3]), windows(100, [4, 8, 6, 7])], 10, 0)).toBeCloseTo(0.012693315173, 9);
  });
});

test.each([
  { approach: "joint" },
  { approach: "extended-joint" },
  { approach: "r-squared" },
  { approach: "r-squared", lags: 0 },
  { approach: "diebold-yilmaz" },
])("a window equals the period of its dates, on gains and losses too: %o", async (model) => {
  const dataset = datasetOf(knownVar(4).simulate(120, 3));
  const settings = { lags: 2, asymmetry: true, ...model };
  const history = await analyse(rolling, dataset, { ...settings, window: 60 });
  const period = await analyse(connectedness, dataset, { ...settings, from: "2020-02-01", to: history.dates[31] });
  const parts = (result: typeof history | typeof period) =>
    [result, result.positive, result.negative, result.contemporaneous, result.lagged].filter(
      (part) => part !== undefined,
    );
  const rolled = (parts(history) as (typeof history)[]).map(({ total, net }) => [total[31], ...packedRow(net, 31)]);
  const whole = (parts(period) as (typeof period)[]).map(({ total, net }) => [total, ...net]);
  expect(largestDifference(rolled, whole)).toBeLessThan(1e-7);
  expect(history.asymmetry![31]).toBeCloseTo(period.asymmetry!, 7);
  expect(history.correctedTotal?.[31]).toEqual(period.correctedTotal && expect.closeTo(period.correctedTotal, 7));
});

test("a first window that only one bank fills is a note, and a later such gap a warning", async () => {
  const columns = noiseColumns(2, 200);
  columns.S1[0] = NaN;
  expect(await roll(columns)).toMatchObject({
    warnings: [],
    notes: ["Results begin on 2020-02-20, once two banks fill a window."],
  });
  columns.S1.fill(NaN, 190);
  expect((await roll(columns)).warnings).toEqual([expect.stringContaining("No result for 10 windows")]);
});

test("windows are within the noise while the banks are unrelated, and not once they are tied", async () => {
  const columns = noiseColumns(4, 400);
  const [common] = Object.values(noiseColumns(1, 400, 2));
  for (const column of Object.values(columns)) for (let row = 300; row < 400; row++) column[row] += 2 * common[row];
  const { withinNoise = [] } = await roll(columns, { placebo: 100 });
  expect(mean(withinNoise.slice(0, 250).map(Number))).toBeGreaterThan(0.8);
  expect(withinNoise.slice(300)).not.toContain(true);
  expect(withinNoise).toHaveLength(351);
});
