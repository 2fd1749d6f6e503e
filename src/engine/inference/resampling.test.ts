import { expect, test } from "vitest";
import { createRandom, randomNormal } from "../numerics/random";
import { indices, mean } from "../numerics/statistics";
import { blockLengthOf, politisWhiteLength } from "./resampling";

function autoregression(slope: number, rows: number, seed: number) {
  const random = createRandom(seed);
  let last = 0;
  return new Float64Array(rows).map(() => (last = slope * last + randomNormal(random)));
}

test.each([0.3, 0.7])("Politis and White's length is near the best one for an AR(1) of %s", (slope) => {
  const best = Math.cbrt(((2 * slope) / (1 - slope ** 2)) ** 2 * 5000);
  const found = mean(indices(10).map((seed) => politisWhiteLength(autoregression(slope, 5000, seed))));
  expect(Math.abs(found / best - 1)).toBeLessThan(0.15);
});

test("blocks are short for noise, and long where only the size has a memory", () => {
  const noise = indices(3).map((seed) => autoregression(0, 2000, seed));
  const size = autoregression(0.98, 2000, 9);
  const clustered = noise.map((column) => column.map((value, row) => value * Math.exp(0.1 * size[row])));
  expect(blockLengthOf(noise, "politis-white")).toBeLessThan(3);
  expect(blockLengthOf(clustered, "politis-white")).toBeGreaterThan(2 * blockLengthOf(clustered, "cube-root"));
});

test("a constant or tiny sample has blocks of one", () => {
  for (const column of [[1, 1, 1, 1, 1, 1, 1, 1], [1, 2], [3]])
    expect(blockLengthOf([column], "politis-white")).toBe(1);
});
