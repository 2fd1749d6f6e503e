import { expect, test } from "vitest";
import { analyse, noiseColumns } from "../../../../../test/datasets";
import { dateOfRow, marketReturns, pricesFrom, weekdayPanel } from "../../../../../test/prices";
import { mean, sum } from "../../../numerics/statistics";
import scenario from ".";
import { parseShocks } from "./shocks";

const ROWS = 400;

test("shocks are read whole or not at all, whatever the names hold", () => {
  expect(parseShocks("EUR=X=-1.5, A, Inc.=−20%,B=+.5")).toEqual([
    { name: "EUR=X", percent: -1.5 },
    { name: "A, Inc.", percent: -20 },
    { name: "B", percent: 0.5 },
  ]);
  for (const text of ["", "A", "A=", "A=-1,5", "A=-15,B", "A=ten"]) expect(parseShocks(text)).toBeUndefined();
});

test("a holiday on the last date drops the date; ended, padded and new banks are left out", async () => {
  const returns = marketReturns(6, ROWS);
  returns.S1.fill(NaN, -2);
  returns.S2.fill(NaN, -5);
  returns.S3.fill(0, -40);
  returns.S4.fill(NaN, 0, -100);
  const result = await analyse(scenario, pricesFrom(returns), { shock: "S0=-10" });
  expect(result).toMatchObject({ series: ["S0", "S1", "S5"], end: dateOfRow(ROWS - 3), observations: 250 });
  expect(result.leftOut.map(({ series }) => series)).toEqual(["S2", "S3", "S4"]);
  expect(result.notes).toEqual([expect.stringMatching(/S3 has not moved/)]);
  await expect(analyse(scenario, pricesFrom(returns), { shock: "S2=-10" })).rejects.toThrow(
    /S2 cannot be shocked: ends/,
  );
});

test("a group of one has its bank's range, a larger one a narrower, and money adds up", async () => {
  const caps = [10, 20, 30, 40];
  const data = pricesFrom(marketReturns(4, ROWS), {
    caps: weekdayPanel(Object.fromEntries(caps.map((cap, bank) => [`S${bank}`, [cap]]))),
    banks: { columns: ["ticker", "side"], rows: ["L", "L", "R", "R"].map((side, bank) => [`S${bank}`, side]) },
  });
  const { groups, expected, low, high, loss, others, totalLoss } = await analyse(scenario, data, {
    shock: "S0=-10",
    groupBy: "side",
  });
  const [left, right] = groups!;
  const near = (value: number) => expect.closeTo(value, 10);
  expect(left).toMatchObject({ banks: 1, low: near(low[1]), high: near(high[1]), loss: { high: near(-20 * low[1]) } });
  expect(right.expected).toEqual(near(mean(expected.slice(2))));
  expect(right.low).toBeGreaterThan(mean(low.slice(2)));
  expect(loss![0]).toEqual(near(1));
  expect([totalLoss, sum(loss!)]).toEqual([near(1 + others.loss!.expected), near(totalLoss!)]);
});

test("the market is its column, or else the banks' mean, which their moves then average", async () => {
  const data = pricesFrom(marketReturns(4, ROWS));
  const byMean = await analyse(scenario, data, { shock: "market=-5" });
  expect(mean(byMean.expected.map(Math.log1p))).toBeCloseTo(Math.log(0.95), 10);
  const [byRole, asBank] = await Promise.all(
    [{ shock: "market=-5", market: "S3" }, { shock: "S3=-5" }].map((settings) => analyse(scenario, data, settings)),
  );
  expect(byRole).toMatchObject({ series: ["S0", "S1", "S2"], low: asBank.low.slice(0, 3) });
});

test("an unrelated bank's move is not told from none", async () => {
  const unrelated = noiseColumns(1, ROWS, 9).S0.map((value) => value / 100);
  const result = await analyse(scenario, pricesFrom({ ...marketReturns(3, ROWS), unrelated }), { shock: "S0=-10" });
  expect(result.tied).toEqual([true, true, true, false]);
});

test("the similar days are the nearest, with what happened, and a larger shock has no precedent", async () => {
  const returns = marketReturns(3, ROWS);
  [returns.S0[100], returns.S1[100], returns.S2[100], returns.S0[200]] = [0.86, 0.9, 1.02, 0.8].map(Math.log);
  const { similar, precedents } = await analyse(scenario, pricesFrom(returns), { shock: "S0=-15" });
  expect(similar.slice(0, 2).map(({ date }) => date)).toEqual([100, 200].map(dateOfRow));
  expect(similar[0]).toMatchObject({ mean: expect.closeTo(-0.04), others: [{ series: "S1" }, { series: "S2" }] });
  expect([precedents, (await analyse(scenario, pricesFrom(returns), { shock: "S0=-30" })).precedents]).toEqual([1, 0]);
});

test("the record is what scenarios run on each eve would have scored, failed banks included", async () => {
  const returns = marketReturns(5, ROWS);
  const falls = [
    ["S0", 260, -0.07],
    ["S4", 300, -0.3],
    ["S1", 350, -0.12],
  ] as const;
  for (const [name, row, fall] of falls) returns[name][row] = fall;
  returns.S2[260] = 0.09;
  returns.S4.fill(NaN, 301);
  const data = pricesFrom(returns);
  const outcomes = [];
  for (const [name, row, fall] of falls) {
    // The failed bank would still count as on holiday for a few days, but no fall comes that soon.
    const eve = await analyse(scenario, data, {
      shock: `${name}=${100 * Math.expm1(fall)}`,
      asOf: dateOfRow(row - 1),
      skipRecord: true,
    });
    for (const [bank, other] of eve.series.entries()) {
      const real = Math.expm1(returns[other][row]);
      if (other !== name) outcomes.push(Number(real >= eve.low[bank] && real <= eve.high[bank]));
    }
  }
  const { record } = await analyse(scenario, data, { shock: "S0=-10" });
  expect(mean(outcomes)).toBeLessThan(1);
  expect(record!.falls.map(({ occasions }) => occasions)).toEqual([3, 2, 1]);
  expect(record!.falls[0]).toMatchObject({ held: expect.closeTo(mean(outcomes), 12), verdict: "too few" });
});

test("what cannot be answered is refused with its cause", async () => {
  const returns = marketReturns(3, ROWS);
  const data = pricesFrom({ ...returns, copy: returns.S0, flat: new Float64Array(ROWS) });
  const refusals: [string | undefined, RegExp][] = [
    [undefined, /Say what falls.*--shock/],
    ["S0=-100", /above -100/],
    ["X=-5", /no series called X/],
    ["S0=-5,S0=-6", /shocked twice/],
    ["S0=-5,copy=-6", /cannot each have a shock/],
    ["flat=-5", /does not move/],
    ["S0=-1,S1=-1,S2=-1,copy=-1,flat=-1", /needs a bank besides/],
  ];
  for (const [shock, message] of refusals) await expect(analyse(scenario, data, { shock })).rejects.toThrow(message);
  await expect(analyse(scenario, pricesFrom(marketReturns(3, 20)), { shock: "S0=-5" })).rejects.toThrow(
    /needs 30 days/,
  );
});
