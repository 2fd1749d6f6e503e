import { expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { dateOfRow, marketReturns, pricesFrom, weekdayPanel } from "../../../../../test/prices";
import { indices } from "../../../numerics/statistics";
import { logReturns } from "../../../sample/transforms";
import { shortfall } from "../../yardsticks";
import watch from ".";

const ROWS = 700;
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test("a quiet market is calm on most dates, although its order always has a first", async () => {
  const results = await Promise.all(
    indices(40).map((seed) => analyse(watch, pricesFrom(marketReturns(6, ROWS, seed)))),
  );
  expect(results.filter(({ calm }) => calm).length).toBeGreaterThanOrEqual(28);
  for (const { calm, strained, order } of results) expect([calm, order.length]).toEqual([strained.length === 0, 6]);
});

test("one bank's crash is isolated, new this week and first; everyone's is broad", async () => {
  const returns = marketReturns(6, ROWS);
  returns.S3[ROWS - 2] = -0.4;
  const result = await analyse(watch, pricesFrom(returns));
  expect(result).toMatchObject({ strained: ["S3"], breadth: "isolated", calm: false });
  expect(result.order[0]).toBe("S3");
  expect(result.unusual[3]).toEqual(expect.arrayContaining(["return5", "return20", "volatility"]));
  expect(result.volatilityRatio[3]).toBeGreaterThan(4);
  expect(result.changes.week).toMatchObject({ since: dateOfRow(ROWS - 6), newlyStrained: ["S3"], eased: [] });
  for (const column of Object.values(returns)) column[ROWS - 1] = -0.2;
  expect((await analyse(watch, pricesFrom(returns))).breadth).toBe("broad");
});

test("a change is the difference from the watchlist of the earlier date", async () => {
  const data = pricesFrom(marketReturns(5, ROWS));
  const [now, then] = await Promise.all([{}, { asOf: dateOfRow(ROWS - 21) }].map((at) => analyse(watch, data, at)));
  expect(now.changes.month).toMatchObject({
    return: close(now.return20),
    volatility: close(now.volatility.map((value, bank) => value - then.volatility[bank])),
    places: now.series.map((name) => then.order.indexOf(name) - now.order.indexOf(name)),
  });
  expect((await analyse(watch, data, { to: then.date })).drawdown).toEqual(then.drawdown);
});

test("a holiday drops no bank; an ended or padded share has stopped, and a new one waits", async () => {
  const returns = marketReturns(6, ROWS);
  returns.S0.fill(NaN, -4);
  returns.S1.fill(NaN, -5);
  returns.S2.fill(0, -30);
  returns.S3.fill(NaN, -60);
  returns.S4.fill(NaN, 0, -59);
  const result = await analyse(watch, pricesFrom(returns));
  expect(result).toMatchObject({ series: ["S0", "S5"], stopped: ["S1", "S2"], date: dateOfRow(ROWS - 1) });
  expect(result.lastDate).toEqual([dateOfRow(ROWS - 5), dateOfRow(ROWS - 1)]);
  expect(result.notes).toEqual([`S2 has not moved since ${dateOfRow(ROWS - 31)}, so it counts as stopped then.`]);
  expect(result.leftOut.at(-1)).toEqual({ series: "S4", reason: "has 59 values where 60 are needed" });
});

test("a price frozen for a few days is not passed off as calm", async () => {
  const returns = marketReturns(3, ROWS);
  returns.S1.fill(0, -8);
  expect((await analyse(watch, pricesFrom(returns))).warnings).toEqual([expect.stringMatching(/S1 has not moved/)]);
});

test("under a year of prices is described, and never called calm", async () => {
  const result = await analyse(watch, pricesFrom(marketReturns(3, 120)));
  expect(result).toMatchObject({ breadth: "unknown", calm: false, strain: ["unknown", "unknown", "unknown"] });
});

test("files of returns give what their prices give", async () => {
  const prices = pricesFrom(marketReturns(3, 100));
  const panel = logReturns(prices.panel, "prices");
  const simple = { ...panel, columns: panel.columns.map((column) => column.map(Math.expm1)) };
  const { order, drawdown, volatility } = await analyse(watch, prices);
  for (const data of [{ panel, values: "log-returns" } as const, { panel: simple, values: "returns" } as const]) {
    expect(await analyse(watch, { ...prices, ...data })).toMatchObject({
      order,
      drawdown: close(drawdown),
      volatility: close(volatility),
    });
  }
});

test("weekly and monthly rows scale the spans and say so, whether chosen or in the file", async () => {
  const daily = pricesFrom(marketReturns(3, ROWS));
  const isFriday = (_: number, row: number) => row % 5 === 4;
  const panel = {
    ...daily.panel,
    dates: daily.panel.dates.filter(isFriday),
    columns: daily.panel.columns.map((column) => column.filter(isFriday)),
  };
  const [days, chosen, filed, months] = await Promise.all([
    analyse(watch, daily),
    analyse(watch, daily, { frequency: "weekly" }),
    analyse(watch, { ...daily, panel }),
    analyse(watch, daily, { frequency: "monthly" }),
  ]);
  expect(chosen).toMatchObject({
    return1: close(days.return5),
    return20: close(days.return20),
    volatility: filed.volatility,
  });
  expect(filed.notes?.[0]).toMatch(/Each row is a week.*1, 1 and 4 weeks, the drawdown 52/);
  // 1.41% a day is 22% a year at any frequency.
  for (const value of [...chosen.usualVolatility, ...months.usualVolatility])
    expect(Math.abs(value - 0.22)).toBeLessThan(0.08);
  expect(Object.keys(months.changes)).toEqual(["month", "quarter"]);
});

test("MES and SRISK are the yardsticks' over the last 250 days, and a missing balance sheet is named", async () => {
  const constant = (value: number) => new Float64Array(ROWS).fill(value);
  const data = pricesFrom(marketReturns(4, ROWS), {
    caps: weekdayPanel({ S0: constant(10), S1: constant(20), S2: constant(5) }),
    liabilities: weekdayPanel({ S0: constant(190), S1: constant(300) }),
  });
  for (const market of ["S3", undefined]) {
    const result = await analyse(watch, data, { market });
    const { mes, srisk } = await analyse(shortfall, data, { market, from: dateOfRow(ROWS - 250) });
    expect(result.mes).toEqual(close(mes));
    expect(result.srisk?.slice(0, 2)).toEqual(close(srisk.slice(0, 2)));
    expect(result.leverage?.slice(0, 3)).toEqual([20, 16, NaN]);
    expect(result.warnings).toEqual([expect.stringMatching(/leave out S2/)]);
  }
});

test("ready-made series and too few dates are refused with a remedy", async () => {
  await expect(analyse(watch, datasetOf(noiseColumns(3, 300)))).rejects.toThrow(/ready-made series.*--values/);
  await expect(analyse(watch, pricesFrom(marketReturns(3, 59)))).rejects.toThrow(/needs 60 days.* is 59\. Load/);
});
