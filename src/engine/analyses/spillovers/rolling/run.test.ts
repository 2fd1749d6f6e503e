import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar, largestDifference } from "../../../../../test/known-var";
import { packedRow } from "../../../numerics/packed-matrix";
import { indices, sum } from "../../../numerics/statistics";
import { inlineContext, runAnalysis } from "../../analysis";
import connectedness from "../connectedness";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import rollingDates from "../rolling-dates";
import rollingWindow from "../rolling-window";
import rolling from ".";
import { comparePeriods } from "./comparisons";

const roll = (columns: Record<string, ArrayLike<number>>, settings = {}) =>
  analyse(rolling, datasetOf(columns), { lags: 1, window: 50, ...settings });

test.each(["least-squares", "elastic-net", "quantile"])(
  "%s: a window equals the period of its dates, and its table on demand",
  async (estimator) => {
    const cases = fc.record({
      lags: fc.constantFrom(1, 2),
      window: fc.integer({ min: 40, max: 70 }),
      step: fc.constantFrom(1, 3, 25),
      decomposition: fc.constantFrom("generalized", "unscaled", "cholesky"),
      seed: fc.nat(999),
    });
    await fc.assert(
      fc.asyncProperty(cases, fc.nat(), async ({ window, step, ...model }, pick) => {
        const dataset = datasetOf(knownVar(5).simulate(230, model.seed));
        const settings = { ...model, estimator, quantile: 0.313, horizon: 20, bands: [4] };
        const history = await analyse(rolling, dataset, { ...settings, window, step });
        expect(history.dates).toHaveLength(Math.floor((230 - window) / step) + 1);
        const at = pick % history.dates.length;
        const table = await analyse(rollingWindow, dataset, { ...settings, window, date: history.dates[at] });
        const period = await analyse(connectedness, dataset, { ...settings, from: table.start, to: table.end });
        expect([period.observations, period.end]).toEqual([window, history.dates[at]]);
        expect(table.table).toEqual(period.table);
        expect(history.total[at]).toBeCloseTo(period.total, 6);
        for (const key of ["net", "to", "from"] as const) {
          const rolled = [history, ...(history.bands ?? [])].map((part) => packedRow(part[key], at));
          const expected = [period, ...(period.bands ?? [])].map((part) => part[key]);
          expect(largestDifference(rolled, expected)).toBeLessThan(1e-6);
        }
      }),
      { numRuns: 10 },
    );
  },
);

describe("a changing set of banks", () => {
  const columns = noiseColumns(4, 200);
  columns.S2.fill(NaN, 0, 60);
  columns.S3.fill(NaN, 120);

  test("marks who joins and leaves, with a floor for each number of banks", async () => {
    const { changes, banks, net, total, noiseFloorByBanks = [] } = await roll(columns, { placebo: 60 });
    expect(changes).toEqual([
      { date: "2020-04-19", joined: ["S2"], left: [] },
      { date: "2020-04-30", joined: [], left: ["S3"] },
    ]);
    expect([banks[59], banks[60], banks[70], banks[71]]).toEqual([3, 4, 4, 3]);
    expect([...packedRow(net, 0)].map(Number.isNaN)).toEqual([false, false, true, false]);
    expect(total.every(Number.isFinite)).toBe(true);
    expect(noiseFloorByBanks.map((floor) => floor.banks)).toEqual([3, 4]);
    expect(noiseFloorByBanks[1].mean).toBeGreaterThan(noiseFloorByBanks[0].mean);
  });

  test("can be held fixed", async () => {
    const { series, changes, leftOut } = await roll(columns, { fixedBanks: true });
    expect([series, changes, leftOut.map((bank) => bank.series)]).toEqual([["S0", "S1"], [], ["S2", "S3"]]);
  });

  test("a single window says who is left out and why", async () => {
    const { leftOut } = await analyse(rollingWindow, datasetOf(columns), { window: 50, date: "2020-05-09" });
    expect(leftOut).toEqual([{ series: "S3", reason: "no value on 10 of the window's 50 dates" }]);
  });
});

describe("gaps", () => {
  test.each(["least-squares", "elastic-net", "quantile"])(
    "%s: a singular stretch is one, and the rest goes on",
    async (estimator) => {
      const columns = noiseColumns(3, 300);
      columns.S2.set(columns.S0.subarray(100, 180), 100);
      const { total, gaps, warnings } = await roll(columns, { estimator, quantile: 0.5 });
      expect(total.slice(100, 131).every(Number.isNaN)).toBe(true);
      expect([...total.slice(0, 99), ...total.slice(132)].every(Number.isFinite)).toBe(true);
      expect(gaps).toContainEqual(expect.objectContaining({ reason: "S2 duplicates S0" }));
      expect(sum(gaps.map(({ windows }) => windows))).toBe(total.filter(Number.isNaN).length);
      expect(warnings.join()).toContain("S2 duplicates S0");
      const settings = { estimator, lags: 1, window: 50, date: "2020-06-10" };
      await expect(analyse(rollingWindow, datasetOf(columns), settings)).rejects.toThrow("S2 duplicates S0");
    },
  );

  test("a bank that stops moving leaves, and one bank alone has no result", async () => {
    const columns = noiseColumns(2, 200);
    columns.S1.fill(0, 100);
    const { banks, gaps, dates } = await roll(columns);
    expect([banks[99], banks[100]]).toEqual([2, 1]);
    expect(gaps.at(-1)).toMatchObject({ from: dates[100], windows: 51, reason: expect.stringContaining("two banks") });
    const offered = await analyse(rollingDates, datasetOf(columns), { window: 50 });
    expect(offered.dates).toEqual(dates.slice(0, 100));
  });

  test("too many banks for the window offers the elastic net, which closes the gap", async () => {
    const columns = noiseColumns(60, 55);
    const refused = await roll(columns);
    expect(refused.total.every(Number.isNaN)).toBe(true);
    expect(refused.warnings.join()).toContain(ELASTIC_NET_REMEDY);
    expect((await roll(columns, { estimator: "elastic-net" })).total.every(Number.isFinite)).toBe(true);
  });

  test("too few dates for a Cholesky factor is one", async () => {
    const { gaps } = await roll(noiseColumns(30, 200), { decomposition: "cholesky", window: 61 });
    expect(gaps).toMatchObject([{ windows: 140, reason: expect.stringContaining("Cholesky") }]);
  });

  test("a window longer than the sample, or one bank, is refused", async () => {
    await expect(roll(noiseColumns(3, 49))).rejects.toThrow("window of 50 days is longer than the sample");
    await expect(roll(noiseColumns(1, 100))).rejects.toThrow("at least 2 banks");
  });
});

test("a planted rise shows when it enters the windows, and in the comparison of periods", async () => {
  const [calm, crisis] = [knownVar(5, 0).simulate(366, 1), knownVar(5).simulate(365, 2)];
  const columns = Object.fromEntries(Object.keys(calm).map((name) => [name, [...calm[name], ...crisis[name]]]));
  const periods = "2020-01-01:2020-12-31,2021-04-15:2021-12-31,2030-01-01:2030-12-31";
  const { comparisons = [], warnings } = await roll(columns, { window: 100, periods });
  expect(comparisons[0].means[1] - comparisons[0].means[0]).toBeGreaterThan(15);
  expect(comparisons[0].robustP).toBeLessThan(0.001);
  expect(Math.abs(comparisons[0].welchT)).toBeGreaterThan(2 * Math.abs(comparisons[0].robustT));
  expect(comparisons[1].welchT).toBeNaN();
  expect(warnings.join()).toContain("cannot be compared");
});

test("Welch's and the robust statistic, worked by hand", () => {
  const dates = indices(7).map((day) => `2020-01-0${day + 1}`);
  const periods = [
    { from: dates[0], to: dates[2] },
    { from: dates[3], to: dates[6] },
  ];
  const [{ welchT, welchDf, robustT }] = comparePeriods(dates, [1, 2, 3, 4, NaN, 8, 6], periods, 1);
  expect(welchT).toBeCloseTo(-4 / Math.sqrt(1 / 3 + 4 / 3), 12);
  expect(welchDf).toBeCloseTo(50 / 17, 12);
  // Sums of squares 2 and 8; first autocovariance sums 0 and −4, each twice with weight ½.
  expect(robustT).toBeCloseTo(-4 / Math.sqrt(2 / 9 + 4 / 9), 12);
});

test("marks the windows whose VAR is unstable", async () => {
  const columns = noiseColumns(3, 300);
  for (let row = 280; row < 300; row++) columns.S0[row] += 1.4 * columns.S0[row - 1];
  const { unstable, warnings } = await roll(columns);
  expect(unstable.slice(0, 231)).not.toContain(true);
  expect(unstable.at(-1)).toBe(true);
  expect(warnings.join()).toContain(`unstable in ${unstable.filter(Boolean).length} of 251 windows`);
});

test("previews fill in as the windows are solved", async () => {
  const solved: number[] = [];
  const context = inlineContext(datasetOf(noiseColumns(3, 449)));
  await runAnalysis(
    rolling,
    { ...context, preview: (build) => void solved.push(build().total.filter(Number.isFinite).length) },
    { window: 50 },
  );
  expect(solved.length).toBeGreaterThan(2);
  expect(solved[0]).toBeLessThan(400);
  expect(solved.at(-1)).toBe(400);
});

test.each([
  [1100, 10],
  [2335, 20],
])("a watched run of %i days first shows windows %i apart, exactly, and ends as any other", async (days, step) => {
  const previews: { total: number[] }[] = [];
  const context = inlineContext(datasetOf(noiseColumns(3, days)));
  const watched = { ...context, isWatched: true, preview: (build) => void previews.push(build()) };
  const [{ total }, plain] = [await runAnalysis(rolling, watched, {}), await runAnalysis(rolling, context, {})];
  expect(total).toEqual(plain.total);
  expect(previews).toMatchObject([{ isSketch: true }]);
  expect(previews[0].total).toEqual(
    total.filter((_, window) => window % step === 0).map((value) => expect.closeTo(value, 9)),
  );
});

test("the lags that a criterion picked are not carried over to other settings", async () => {
  const columns = noiseColumns(2, 600);
  for (const column of Object.values(columns))
    for (let row = 302; row < 600; row++) column[row] += 0.8 * column[row - 2];
  const dataset = datasetOf(columns);
  const picked: number[] = [];
  for (const settings of [{}, { to: "2020-10-01" }, {}, { maxLags: 2 }]) {
    picked.push((await analyse(connectedness, dataset, settings)).lags);
    for (const window of [100, 60])
      expect((await analyse(rolling, dataset, { ...settings, window, step: 50 })).lags).toBe(picked.at(-1));
  }
  expect(new Set(picked).size).toBe(3);
});

test("a long job is told apart from a quick one, and its coarser step is quick", async () => {
  const { settings } = await roll(noiseColumns(2, 60));
  expect(rolling.cost?.({ banks: 30, dates: 2335 }, { ...settings, window: 100 }).seconds).toBeLessThan(1);
  const large = { banks: 96, dates: 2676 };
  const slow = { ...settings, estimator: "elastic-net", lags: 3, window: 150 } as const;
  const cost = rolling.cost?.(large, slow);
  expect(cost?.seconds).toBeGreaterThan(60);
  expect(rolling.cost?.(large, { ...slow, ...cost?.coarser }).seconds).toBeLessThan(10);
});
