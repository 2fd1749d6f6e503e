import { expect, test } from "vitest";
import { simulateMarket } from "../../../../../calibration/markets";
import { analyse, datasetOf } from "../../../../../test/datasets";
import { createRandom, randomNormal } from "../../../numerics/random";
import { indices, sum } from "../../../numerics/statistics";
import { compare, trackRecord } from "..";
import { rankCorrelation } from "../compare/consensus";
import { lossOf } from "./quarter";
import { scoreOf } from "./score";

const methods = ["spillover", "covariance", "mes"];
const market = simulateMarket({ kind: "plain", banks: 8, dates: 1600, seed: 1 });

test("a quarter's score is that of Compare as of that date, against the next year's prices", async () => {
  const { dates, losses, measures } = await analyse(trackRecord, market, { methods });
  const quarter = dates.indexOf("2012-12-31");
  // Weekdays from 4 January 2010: these rows are the last days of 2012 and 2013.
  market.panel.columns.forEach((prices, bank) =>
    expect(losses[quarter][bank]).toBeCloseTo(1 - prices[1041] / prices[780], 12),
  );
  const then = await analyse(compare, market, { methods, asOf: "2012-12-31", from: "2011-01-01", rankingsOnly: true });
  expect(measures[0].correlations[quarter]).toBe(rankCorrelation(then.consensus.score, losses[quarter]).value);
  const earlier = await analyse(trackRecord, market, { methods, asOf: "2014-01-15" });
  expect(earlier.dates.at(-1)).toBe("2012-12-31");
  expect(earlier.measures.map(({ correlations }) => correlations)).toEqual(
    measures.map(({ correlations }) => correlations.slice(0, quarter + 1)),
  );
});

test("it finds a measure that foresees losses", async () => {
  const scaled = (scale: (price: number, bank: number, row: number) => number) => ({
    ...market.panel,
    columns: market.panel.columns.map((column, bank) => column.map((price, row) => scale(price, bank, row))),
  });
  const panel = scaled((price, bank, row) => price * Math.exp(-0.001 * bank * row));
  const { measures } = await analyse(
    trackRecord,
    { ...market, panel, caps: scaled(() => 1), liabilities: scaled((_, bank) => 5 + bank) },
    { methods },
  );
  expect(measures.find(({ id }) => id === "leverage")).toMatchObject({
    clear: true,
    low: expect.toSatisfy((low: number) => low > 0.8),
  });
});

test("a bank that fails loses all, and one that has ended has no loss", () => {
  const dataset = datasetOf({ A: [4, 4, 2, 0], B: [4, 4, 3, NaN], C: [4, 4, NaN, NaN] }, { values: "prices" });
  const quarter = { from: "", date: "2020-01-02", until: "2020-01-04" };
  expect(["A", "B", "C"].map((bank) => lossOf(dataset, bank, quarter))).toEqual([1, 0.25, NaN]);
});

test("the intervals allow for the overlap", () => {
  const random = createRandom(1);
  const falseAlarms = (overlap: number) =>
    indices(1000).filter(() => {
      const shocks = indices(43).map(() => 0.1 * randomNormal(random));
      return scoreOf(
        indices(40).map((quarter) => sum(shocks.slice(quarter, quarter + 4))),
        overlap,
      ).clear;
    }).length / 1000;
  expect(falseAlarms(4)).toBeLessThan(0.11);
  expect(falseAlarms(1)).toBeGreaterThan(0.3);
});
