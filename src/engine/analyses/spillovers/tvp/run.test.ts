import { describe, expect, test } from "vitest";
import { simulateMarket } from "../../../../../calibration/markets";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar, largestDifference } from "../../../../../test/known-var";
import { packedRows } from "../../../numerics/packed-matrix";
import { mean } from "../../../numerics/statistics";
import { inlineContext, runAnalysis } from "../../analysis";
import connectedness from "../connectedness";
import { marginsOf } from "../connectedness/spillovers";
import tvp from ".";
import { GROUPS_REMEDY } from "./settings";

const follow = (columns: Record<string, ArrayLike<number>>, settings = {}) =>
  analyse(tvp, datasetOf(columns), settings);

test.each(["diebold-yilmaz", "joint", "extended-joint"])(
  "%s: a filter that forgets nothing ends near the whole period's table",
  async (approach) => {
    const dataset = datasetOf(knownVar(4).simulate(1500, 1));
    const period = await analyse(connectedness, dataset, { lags: 1, approach });
    const result = await analyse(tvp, dataset, { approach, forgetting: 1, decay: 1, training: "all", tables: true });
    expect(largestDifference(packedRows(result.tables!.at(-1)!), period.table)).toBeLessThan(0.1);
    expect(result.total.at(-1)).toBeCloseTo(period.total, 1);
    expect(result.correctedTotal === undefined).toBe(approach !== "diebold-yilmaz");
  },
);

test("it follows a planted rise, and each date's margins are those of its table", async () => {
  const [calm, crisis] = [knownVar(5, 0, 0).simulate(400, 1), knownVar(5).simulate(400, 2)];
  const columns = Object.fromEntries(Object.keys(calm).map((name) => [name, [...calm[name], ...crisis[name]]]));
  const { total, net, tables = [], average } = await follow(columns, { tables: true, decay: 0.98 });
  expect(mean(total.slice(500))).toBeGreaterThan(mean(total.slice(0, 400)) + 20);
  const margins = tables.map((table) => marginsOf(packedRows(table)).net);
  expect(largestDifference(margins, packedRows(net))).toBeLessThan(1e-9);
  expect(marginsOf(average!.table).total).toBeCloseTo(mean(total), 9);
});

test.each(["bayes", "minnesota"])("%s prior: only in real time does an earlier end change no date", async (prior) => {
  const columns = knownVar(3).simulate(300, 4);
  const totals = async (realTime: boolean) => {
    const settings = { prior, realTime, training: 60 };
    const [whole, cut] = [await follow(columns, settings), await follow(columns, { ...settings, to: "2020-07-01" })];
    expect(whole.dates[0]).toBe(realTime ? "2020-02-29" : "2020-01-01");
    expect(whole.notes?.join()).toContain(realTime ? "revise no past value" : "revise every past value");
    return largestDifference(whole.total.slice(0, cut.total.length), cut.total);
  };
  expect(await totals(true)).toBe(0);
  expect(await totals(false)).toBeGreaterThan(0.01);
});

test("unrelated banks lie on the floor, and banks with only a market in common on the twin", async () => {
  const unrelated = await follow(noiseColumns(6, 800), { placebo: 3 });
  expect(Math.abs(mean(unrelated.total) - unrelated.noiseFloor!.mean)).toBeLessThan(2);
  expect(mean(unrelated.withinNoise!.map(Number))).toBeGreaterThan(0.85);
  const market = simulateMarket({ kind: "shared volatility", banks: 6, dates: 800, seed: 1 });
  const { total, marketTwin, noiseFloor, average } = await analyse(tvp, market, { twins: 6, placebo: 1 });
  expect(mean(total.map((value, at) => Math.abs(value - marketTwin!.mean[at])))).toBeLessThan(5);
  expect(mean(total)).toBeGreaterThan(noiseFloor!.high);
  expect([unrelated.average?.withinNoise, average?.withinNoise]).toEqual([true, false]);
});

test("asymmetry is the filter on gains alone and on losses alone", async () => {
  const columns = knownVar(3).simulate(300, 2);
  const losses = Object.entries(columns).map(([name, column]) => [name, Array.from(column, (x) => Math.min(x, 0))]);
  const { positive, negative, asymmetry } = await follow(columns, { asymmetry: true });
  expect(largestDifference(negative!.total, (await follow(Object.fromEntries(losses))).total)).toBeLessThan(1e-9);
  expect(asymmetry![100]).toBe(positive!.total[100] - negative!.total[100]);
});

describe("a system too large", () => {
  const columns = noiseColumns(60, 260);
  columns.S0.fill(NaN, 100);
  const names = Object.keys(columns);
  const banks = { columns: ["ticker", "region"], rows: names.map((name, at) => [name, `R${at % 3}`]) };
  const dataset = datasetOf(columns, { banks });

  test("is refused, naming what to cut", async () => {
    await expect(analyse(tvp, dataset)).rejects.toThrow(`Use at most 50 banks (--series) or ${GROUPS_REMEDY}`);
    await expect(follow(noiseColumns(30, 260), { lags: 3 })).rejects.toThrow(
      "at most 28 banks (--series), at most 2 lags",
    );
  });

  test("runs by group, each the mean of its listed banks", async () => {
    const grouped = await analyse(tvp, dataset, { groupBy: "region", twins: 1 });
    expect([grouped.series, grouped.members?.[1].slice(0, 2)]).toEqual([
      ["R0", "R1", "R2"],
      ["S1", "S4"],
    ]);
    const means = grouped.members!.map((members, at) => [
      `R${at}`,
      columns.S1.map((_, row) => mean(members.map((name) => columns[name][row]).filter(Number.isFinite))),
    ]);
    expect(largestDifference(grouped.total, (await follow(Object.fromEntries(means))).total)).toBeLessThan(1e-9);
    expect(grouped.marketTwin?.mean.every(Number.isFinite)).toBe(true);
  });
});

test("what cannot be filtered is refused, with the cause and a remedy", async () => {
  const columns = noiseColumns(3, 300);
  await expect(follow(noiseColumns(3, 150))).rejects.toThrow(/training takes 200 dates.*has 150.*--training/);
  await expect(follow(columns, { training: 6 })).rejects.toThrow("needs 7, not 6");
  await expect(follow(columns, { realTime: true, training: "all" })).rejects.toThrow("Give a number");
  await expect(follow(columns, { approach: "joint", decomposition: "cholesky" })).rejects.toThrow("no cholesky");
  await expect(follow(columns, { level: "groups" })).rejects.toThrow("--group-by");
  for (const prior of ["bayes", "minnesota"])
    await expect(follow({ ...columns, Copy: columns.S1 }, { prior })).rejects.toThrow("Copy duplicates S1");
  const merged = noiseColumns(3, 1500);
  merged.S2.set(merged.S1.subarray(250), 250);
  await expect(follow(merged, { decay: 0.8, forgetting: 0.9 })).rejects.toThrow(/On 202.*singular.*--decay/);
});

test("a short memory for so many banks is warned of, with a decay that ends the warning", async () => {
  const columns = noiseColumns(6, 220);
  expect((await follow(columns, { decay: 0.9 })).warnings.join()).toContain("to 0.917 or more");
  expect((await follow(columns, { decay: 0.917 })).warnings).toEqual([]);
});

test("previews and progress advance with the filter, and another run in between disturbs nothing", async () => {
  const dataset = datasetOf(noiseColumns(8, 4000));
  const [drawn, shares]: number[][] = [[], []];
  const inline = inlineContext(dataset);
  const watched = runAnalysis(tvp, {
    ...inline,
    progress: (share) => void shares.push(share),
    preview: (build) => void drawn.push(build().total.filter(Number.isFinite).length),
    map: async (...parameters) => follow(noiseColumns(3, 210), { placebo: 1 }).then(() => inline.map(...parameters)),
  });
  expect((await watched).total).toEqual((await analyse(tvp, dataset)).total);
  expect(drawn.length).toBeGreaterThan(1);
  expect(shares).toEqual(drawn.map((dates) => dates / 4000));
});
