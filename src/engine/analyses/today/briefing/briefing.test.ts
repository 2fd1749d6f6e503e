import { expect, test } from "vitest";
import { analyse, noiseColumns } from "../../../../../test/datasets";
import { dateOfRow, marketReturns, pricesFrom } from "../../../../../test/prices";
import { indices } from "../../../numerics/statistics";
import { connectedness } from "../../spillovers";
import briefing from ".";
import { groupFlows, movementOf, shareBelow } from "./readings";

const ROWS = 560;

test("the level is the last 250 days' table and ends its history; one market alone is not gone beyond", async () => {
  const data = pricesFrom(marketReturns(5, ROWS));
  const result = await analyse(briefing, data);
  const { total, net } = await analyse(connectedness, data, { from: dateOfRow(ROWS - 250) });
  expect(result).toMatchObject({ total, net, observations: 250, beyondMarket: false, senders: [] });
  expect(result.history!.total.at(-1)).toBeCloseTo(total, 8);
  expect(result.changes.month!.value).toBeCloseTo(total - result.history!.total.at(-21)!, 8);
});

test("two blocs go beyond one market", async () => {
  const other = Object.entries(marketReturns(3, ROWS, 2)).map(([name, column]) => [`T${name}`, column]);
  const result = await analyse(briefing, pricesFrom({ ...marketReturns(3, ROWS), ...Object.fromEntries(other) }));
  expect(result.beyondMarket).toBe(true);
});

test("a crash that leaves the window, and a bank that leaves the sample, are named with the change", async () => {
  const returns = marketReturns(5, ROWS);
  for (const column of Object.values(returns)) column[ROWS - 252] = -0.2;
  returns.S4.fill(NaN, -12);
  const { changes, series } = await analyse(briefing, pricesFrom(returns));
  expect(series).toEqual(["S0", "S1", "S2", "S3"]);
  expect(changes.week).toMatchObject({ exitOf: dateOfRow(ROWS - 252), left: [] });
  expect(changes.week!.value).toBeLessThan(-10);
  expect(changes.month!.left).toEqual(["S4"]);
});

test("what cannot be told from noise is not ranked", async () => {
  const unrelated = Object.entries(noiseColumns(5, ROWS)).map(([name, column]) => [
    name,
    column.map((value) => value / 100),
  ]);
  for (const returns of [marketReturns(12, 24), Object.fromEntries(unrelated)]) {
    expect(await analyse(briefing, pricesFrom(returns))).toMatchObject({ withinNoise: true, order: [], changes: {} });
  }
});

test("a level and a change are judged only against enough history", () => {
  expect([shareBelow([1, NaN, 3, 2], 2), shareBelow([1, NaN, 3, 2], 3)]).toEqual([0.5, undefined]);
  const climbing = Float64Array.from(indices(60));
  expect(movementOf(climbing, 2)).toEqual({ value: 2, usual: [2, 2], unusual: false });
  expect(movementOf(climbing.with(59, 70), 2)).toMatchObject({ value: 13, unusual: true });
  expect(movementOf(climbing.with(59, 70), 20)).toEqual({ value: 31, unusual: false });
});

test("flows between groups are ranked per sending bank, not by a group's size", () => {
  const table = [
    [18, 4],
    [30, 0],
  ];
  expect(groupFlows({ names: ["Big", "Small"], sizes: [10, 1], table, own: [78, 70] })).toEqual([
    { source: "Small", receiver: "Big", share: 4, perBank: 4 },
    { source: "Big", receiver: "Small", share: 30, perBank: 3 },
    { source: "Big", receiver: "Big", share: 18, perBank: 2 },
  ]);
});
