import { expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import describeSeries from ".";

const statisticsOf = (columns: Record<string, ArrayLike<number>>) => analyse(describeSeries, datasetOf(columns));
const walk = (steps: Float64Array, level = 0) => steps.map((step) => (level += step));

test("moments and quartiles, worked by hand", async () => {
  const [found] = (await statisticsOf({ A: [NaN, 2, 0, 1, 9] })).statistics;
  expect(found).toMatchObject({ n: 4, mean: 3, median: 1.5, min: 0, max: 9, q1: 0.75, q3: 3.75 });
  // The deviations' squares, cubes and fourth powers add up to 50, 180 and 1,394.
  const [skewness, kurtosis] = [45 / 12.5 ** 1.5, 348.5 / 12.5 ** 2];
  expect(found.sd).toBeCloseTo(Math.sqrt(50 / 3), 12);
  expect(found.skewness).toBeCloseTo(skewness, 12);
  expect(found.kurtosis).toBeCloseTo(kurtosis, 12);
  expect(found.jarqueBera).toBeCloseTo((4 / 6) * (skewness ** 2 + (kurtosis - 3) ** 2 / 4), 12);
});

test("the Dickey–Fuller test rejects about one random walk in twenty, and all noise", async () => {
  const noise = noiseColumns(300, 200);
  const walks = Object.fromEntries(Object.entries(noise).map(([name, steps]) => [name, walk(steps)]));
  const rejected = async (columns: typeof noise) =>
    (await statisticsOf(columns)).statistics.filter(({ adfP }) => adfP < 0.05).length / 300;
  expect(Math.abs((await rejected(walks)) - 0.05)).toBeLessThan(0.03);
  expect(await rejected(noise)).toBeGreaterThan(0.98);
});

test("warns of a wandering series and of one that cannot be tested, and describes the rest", async () => {
  const { S0, S1 } = noiseColumns(2, 500);
  const { statistics, warnings } = await statisticsOf({ S0, Walk: walk(S1), Flat: S0.map(() => 0.1) });
  expect(warnings).toEqual([expect.stringContaining("level: Walk."), expect.stringContaining("to test Flat.")]);
  expect(statistics[0].adfP).toBeLessThan(1e-6);
  expect(statistics[2]).toMatchObject({ n: 500, median: 0.1, skewness: NaN, adf: NaN });
});
