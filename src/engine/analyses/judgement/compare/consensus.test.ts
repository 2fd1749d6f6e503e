import fc from "fast-check";
import { expect, test } from "vitest";
import { noiseColumns } from "../../../../../test/datasets";
import { indices, mean } from "../../../numerics/statistics";
import { METHOD_IDS } from "./bank-measures";
import { combineRankings, RANDOM_SPREAD, rankMethod } from "./consensus";

/** One method for each list of values, or for each reason that it has none. */
function combine(...columns: (number[] | string)[]) {
  const series = indices(Math.max(...columns.map((values) => (typeof values === "string" ? 0 : values.length)))).map(
    (bank) => `B${bank}`,
  );
  const methods = columns.map((values, at) =>
    rankMethod(METHOD_IDS[at], typeof values === "string" ? values : { series, values }, series),
  );
  return combineRankings(series, methods);
}

test("the consensus is the mean standing, with ties shared and absent banks skipped", () => {
  const { methods, consensus, disagreements } = combine([4, 3, 2, 1], [9, 0, 0, 5], [1, NaN, 2, NaN]);
  expect(methods.map(({ ranks }) => ranks)).toEqual([
    [1, 2, 3, 4],
    [1, 3.5, 3.5, 2],
    [2, NaN, 1, NaN],
  ]);
  const expected = [(87.5 + 87.5 + 25) / 3, (62.5 + 25) / 2, (37.5 + 25 + 75) / 3, (12.5 + 62.5) / 2];
  consensus.score.forEach((score, bank) => expect(score).toBeCloseTo(expected[bank], 8));
  expect(consensus.rank).toEqual([1, 3, 2, 4]);
  expect(disagreements[0]).toMatchObject({
    series: "B0",
    highest: { rank: 1 },
    lowest: { method: METHOD_IDS[2], rank: 2 },
  });
});

test("a method that failed, or ties every bank, keeps its column and has no vote", () => {
  const { methods, consensus, rankCorrelations } = combine([1, 2, 3], "Too few dates.", [0, 0, 0]);
  expect(methods.map(({ problem }) => problem)).toEqual([
    undefined,
    "Too few dates.",
    expect.stringContaining("same value"),
  ]);
  expect(consensus.rank).toEqual([3, 2, 1]);
  expect(rankCorrelations.mean).toBeNaN();
});

test("a bank that under half of the methods rank has no consensus", () => {
  expect(combine([3, 2, 9], [2, 1, NaN], [2, 1, NaN]).consensus.rank).toEqual([1, 2, NaN]);
});

test("rank correlations rerank the banks that both methods cover", () => {
  // scipy.stats.spearmanr([1, 3, 3, 5, 9], [2, 1, 7, 7, 8])
  const { rankCorrelations } = combine([1, 2, 3, 3, 5, 9], [2, NaN, 1, 7, 7, 8]);
  expect(rankCorrelations.values[0][1]).toBeCloseTo(0.7631578947368421, 12);
  expect(rankCorrelations.chance[0][1]).toBeCloseTo(0.98, 12);
});

test("the consensus depends neither on the methods' order nor on their scales", () => {
  const values = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(fc.array(values, { minLength: 1, maxLength: 5 }), (columns) => {
      const rescaled = columns.map((column) => column.map(Math.exp)).reverse();
      expect(combine(...rescaled).consensus.rank).toEqual(combine(...columns).consensus.rank);
    }),
    { seed: 1 },
  );
});

test("random rankings fall where the chance figures say", () => {
  const { consensus } = combine(...Object.values(noiseColumns(10, 1000)).map((column) => [...column]));
  const within = consensus.score.filter((score) => score > consensus.chance.low && score < consensus.chance.high);
  expect(Math.abs(within.length - 900)).toBeLessThan(30);
  expect(Math.abs(mean(consensus.spread) - RANDOM_SPREAD)).toBeLessThan(1);
});
