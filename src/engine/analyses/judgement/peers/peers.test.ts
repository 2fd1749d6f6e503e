import { expect, test } from "vitest";
import { simulateMarket } from "../../../../../calibration/markets";
import { analyse } from "../../../../../test/datasets";
import { peers } from "..";

test("a bank's year is its own price beside the others', up to its last", async () => {
  const dataset = simulateMarket({ kind: "plain", banks: 5, dates: 700, seed: 1 });
  const { columns } = dataset.panel;
  columns[2] = columns[0].map((price) => price ** 2);
  columns[0].fill(NaN, 601);
  columns[4].fill(NaN, 0, 500);
  const result = await analyse(peers, dataset, { bank: "B0" });
  const rebased = (bank: number) => (100 * columns[bank][600]) / columns[bank][600 - 252];
  expect(result.price.at(-1)).toBeCloseTo(rebased(0), 9);
  expect(result.median.at(-1)).toBeCloseTo([1, 2, 3].map(rebased).sort((a, b) => a - b)[1], 9);
  expect(result.peers).toHaveLength(3);
  expect(result.peers[0]).toEqual({ series: "B2", correlation: expect.closeTo(1, 9), before: expect.closeTo(1, 9) });
});
