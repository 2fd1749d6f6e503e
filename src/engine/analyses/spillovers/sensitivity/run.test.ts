import { expect, test } from "vitest";
import { exposureDoubles, simulateMarket } from "../../../../../calibration/markets";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar, largestDifference } from "../../../../../test/known-var";
import { indices, mean } from "../../../numerics/statistics";
import connectedness from "../connectedness";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import rolling from "../rolling";
import sensitivity from ".";
import type { Grid } from "./grid";
import { summarise, type Run } from "./summary";

const dataset = datasetOf(knownVar(5).simulate(260, 1));
const ALL = ["generalized", "unscaled", "cholesky"];

test.each(["least-squares", "elastic-net", "quantile"])(
  "%s: each run equals the analysis it stands for",
  async (estimator) => {
    const model = { estimator, quantile: 0.313 };
    const grid = { lagGrid: [2], horizonGrid: [3], windowGrid: [240], decompositionGrid: ALL, windowsSampled: 100 };
    const { runs, own, skipped } = await analyse(sensitivity, dataset, { ...model, ...grid, lags: 1, floorDraws: 2 });
    expect([runs.length, skipped.length]).toEqual([24, 0]);
    expect(own).toMatchObject({ lags: 1, horizon: 10, window: null, decomposition: "generalized" });
    for (const { lags, horizon, decomposition, window, total, net, noiseFloor } of runs) {
      const settings = { ...model, lags, horizon, decomposition };
      if (window) {
        expect(total).toBeCloseTo(mean((await analyse(rolling, dataset, { ...settings, window })).total), 6);
      } else {
        const period = await analyse(connectedness, dataset, { ...settings, placebo: 2 });
        const expected = [period.total, period.noiseFloor?.mean ?? NaN, ...period.net];
        expect(largestDifference([total, noiseFloor, ...net], expected)).toBeLessThan(1e-9);
      }
    }
  },
);

test("a strong leader is first in every run, and the ranges hold the study's own result", async () => {
  const { runs, own, ranks, total } = await analyse(sensitivity, datasetOf(knownVar(8, 1.5, 0).simulate(1500, 1)));
  expect(runs).toHaveLength(72);
  expect(ranks[0]).toMatchObject({ low: 1, high: 1, mattersMost: null });
  expect(own.rank.every((rank, bank) => ranks[bank].low <= rank && rank <= ranks[bank].high)).toBe(true);
  expect([total.low, total.high]).toEqual([Math.min, Math.max].map((end) => end(...runs.map((run) => run.total))));
});

test("the window matters most for unrelated banks, and the decomposition when one bank is far more volatile", async () => {
  const unrelated = await analyse(sensitivity, datasetOf(noiseColumns(8, 2000)));
  expect(unrelated.mattersMost.total).toBe("window");
  const columns = knownVar(8).simulate(1000, 1);
  columns.S4 = columns.S4.map((value) => 10 * value);
  const { mattersMost, ranks } = await analyse(sensitivity, datasetOf(columns));
  expect(mattersMost.ranks).toBe("decomposition");
  expect(ranks[4]).toMatchObject({ low: 1, mattersMost: "decomposition" });
});

test("combinations that cannot be run are listed with their reasons", async () => {
  const settings = { lags: 1, lagGrid: [3], horizonGrid: [10], windowGrid: [40, 500], decompositionGrid: ALL };
  const { runs, skipped, warnings } = await analyse(sensitivity, datasetOf(noiseColumns(20, 300)), settings);
  expect([runs.length, skipped.length]).toEqual([8, 10]);
  expect(new Set(skipped.map(({ reason }) => reason))).toEqual(
    new Set([
      "too few dates for a Cholesky factor",
      "the period has only 300 dates",
      "20 banks with 3 lags need at least 65 dates, not 40",
    ]),
  );
  expect(warnings.join()).toContain(ELASTIC_NET_REMEDY);
  expect(warnings.join()).toContain("noise widens the ranges through 2 of the 8 runs");
});

test("the study's own model is run whenever the Spillovers view can run it", async () => {
  const short = datasetOf(noiseColumns(10, 20));
  const settings = { lags: 1, estimator: "quantile", quantile: 0.5, decomposition: "cholesky" };
  const { own } = await analyse(sensitivity, short, settings);
  expect(own.total).toBeCloseTo((await analyse(connectedness, short, settings)).total, 9);
});

test("a hole in the grid does not pose as an effect", () => {
  const grid: Grid = {
    lags: [1, 2],
    horizon: [10],
    window: [50, null],
    decomposition: ["generalized"],
    approach: ["joint"],
  };
  const run = (lags: number, window: number | null, total: number): Run => ({
    ...{ lags, window, total, horizon: 10, decomposition: "generalized", approach: "joint" },
    ...{ noiseFloor: 0, net: [1, -1], rank: indices(2) },
  });
  const { effects, mattersMost } = summarise([run(1, 50, 80), run(1, null, 50), run(2, null, 51)], grid, 2);
  expect(effects.map(({ onTotal }) => onTotal)).toEqual([1, 0, 30, 0]);
  expect(mattersMost).toEqual({ total: "window", ranks: null });
});

test("approaches, asymmetry and twins enter the grid, each run as the period would give it", async () => {
  const grid = { lagGrid: [1], horizonGrid: [3], windowGrid: [], approachGrid: ["diebold-yilmaz", "extended-joint"] };
  const given = { ...grid, approach: "r-squared", lags: 0, asymmetry: true, twinDraws: 3 };
  const { runs, own, effects } = await analyse(sensitivity, dataset, given);
  expect(own).toMatchObject({ approach: "r-squared", lags: 0 });
  expect(runs.map(({ approach }) => approach[0]).join("")).toBe("ddddeerr");
  expect(effects.at(-1)).toMatchObject({ setting: "approach", levels: { length: 3 } });
  for (const { lags, horizon, decomposition, approach, ...run } of runs) {
    const period = await analyse(connectedness, dataset, {
      lags,
      horizon,
      decomposition,
      approach,
      asymmetry: true,
      twins: 3,
    });
    const found = [run.total, run.asymmetry ?? NaN, run.marketTwin ?? NaN, ...run.net];
    const expected = [period.total, period.asymmetry ?? NaN, period.marketTwin?.mean ?? NaN, ...period.net];
    expect(largestDifference(found, expected)).toBeLessThan(1e-9);
  }
});

test("the ranks of unrelated banks are marked as noise", async () => {
  const small = { lagGrid: [], horizonGrid: [], windowGrid: [] };
  expect((await analyse(sensitivity, datasetOf(noiseColumns(6, 300)), small)).withinNoise).toBe(true);
  expect((await analyse(sensitivity, dataset, small)).withinNoise).toBe(false);
});

test("a window's twins follow its own market, where exposures change", async () => {
  const market = simulateMarket({ kind: "shared volatility", banks: 6, dates: 800, seed: 1, plant: exposureDoubles });
  const grid = { lags: 1, lagGrid: [], horizonGrid: [], windowGrid: [150], decompositionGrid: [], twinDraws: 4 };
  const { runs, own } = await analyse(sensitivity, market, grid);
  expect(Math.abs(runs[0].total - (runs[0].marketTwin ?? NaN))).toBeLessThan(2);
  expect(own.marketTwin).toBeCloseTo(
    (await analyse(connectedness, market, { lags: 1, twins: 4 })).marketTwin?.mean ?? NaN,
    9,
  );
});
