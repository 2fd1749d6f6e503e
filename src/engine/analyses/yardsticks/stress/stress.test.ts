import { expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { mean } from "../../../numerics/statistics";
import { CRISES } from "../../../simulated/banks";
import { simulatedSystem } from "../../../simulated/system";
import shortfall from "../shortfall";
import stress from ".";
import { aggregate, empiricalRanks } from "./composite";
import { drawdown } from "./indicators";

test("ranks share ties and skip gaps", () => {
  expect([...empiricalRanks(Float64Array.of(5, NaN, 1, 5, 9))]).toEqual([0.625, NaN, 0.25, 0.625, 1]);
});

test("a drawdown counts from the peak so far", () => {
  expect([...drawdown(Float64Array.of(-1, 3, -1, NaN, -2, 5))]).toEqual([1, 0, 1, NaN, 3, 0]);
});

test("sub-indices that move as one give their square, and opposed ones cancel", () => {
  const ranks = empiricalRanks(noiseColumns(1, 50).S0);
  aggregate([ranks, ranks, ranks]).forEach((value, row) => expect(value).toBeCloseTo(ranks[row] ** 2, 12));
  aggregate([ranks, ranks.map((rank) => 1 - rank)]).forEach((value, row) =>
    expect(value).toBeCloseTo((ranks[row] - 0.5) ** 2, 12),
  );
});

test("the planted crises stand out, and a period reads the same history", async () => {
  const system = simulatedSystem();
  const { dates, composite } = await analyse(stress, system);
  const between = (from: string, to: string) => composite.filter((_, row) => dates[row] >= from && dates[row] <= to);
  const calm = mean(between("2017-01-01", "2019-12-31"));
  for (const { from, to } of CRISES) expect(mean(between(from, to))).toBeGreaterThan(3 * calm);
  expect(composite.every((value) => value > 0 && value <= 1)).toBe(true);
  const { from, to } = CRISES[1];
  expect((await analyse(shortfall, system, { from, to })).stress.peak).toBe(Math.max(...between(from, to)));
});

test("a short sample is refused", async () => {
  await expect(analyse(stress, datasetOf(noiseColumns(3, 38)))).rejects.toThrow(/needs 39 returns/);
  await expect(analyse(stress, datasetOf(noiseColumns(3, 5)))).rejects.toThrow(/needs 39 returns/);
});
