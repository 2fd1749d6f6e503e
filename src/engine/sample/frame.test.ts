import { describe, expect, test } from "vitest";
import { simulateMarket } from "../../../calibration/markets";
import { analyse, datasetOf } from "../../../test/datasets";
import { period, sample } from "../analyses/data";
import { ignoredSettingWarnings } from "../analyses/ignored-settings";
import { granger } from "../analyses/fragility";
import { connectedness, rolling } from "../analyses/spillovers";
import type { Dataset } from "../data/dataset";
import { isoFromDay } from "../data/dates";
import { logReturns, standardisedReturns } from "./transforms";

/** Five banks from Monday 4 January 2010; row 5k is a Monday. */
function market(change: (columns: Float64Array[]) => unknown = () => undefined): Dataset {
  const dataset = simulateMarket({ kind: "plain", banks: 5, dates: 499, seed: 1 });
  change(dataset.panel.columns);
  return dataset;
}

describe("frequency", () => {
  const settings = { transform: "return", frequency: "weekly" };

  test("a weekly return runs between the last kept prices", async () => {
    const dataset = market((columns) => (columns[1][14] = NaN));
    const { dates, values } = await analyse(sample, dataset, settings);
    const [prices] = dataset.panel.columns;
    expect(dates.slice(0, 3)).toEqual(["2010-01-15", "2010-01-21", "2010-01-29"]);
    expect(values[0][1]).toBeCloseTo(Math.log(prices[13] / prices[9]), 12);
  });

  test.each(["weekly", "monthly"])("%s returns are the same from prices and from daily returns", async (frequency) => {
    const prices = market();
    const panel = logReturns(prices.panel, "prices");
    const simple = { ...panel, columns: panel.columns.map((column) => column.map(Math.expm1)) };
    const expected = await analyse(sample, prices, { ...settings, frequency });
    for (const data of [
      { panel, values: "log-returns" },
      { panel: simple, values: "returns" },
    ] as const) {
      const { dates, values } = await analyse(sample, { ...prices, ...data }, { ...settings, frequency });
      expect(dates.slice(1)).toEqual(expected.dates);
      values[2].subarray(1).forEach((value, row) => expect(value).toBeCloseTo(expected.values[2][row], 12));
    }
  });

  test("volatilities are averaged, and a week's range is that of its days", async () => {
    const week = [1, 2, 3, 4, 5];
    expect((await analyse(sample, datasetOf({ A: week }), { frequency: "weekly" })).values[0]).toEqual(
      Float64Array.of(3),
    );
    const [high, low] = [
      [4, 9, 5, 6, 7],
      [1, 2, 0.5, 3, 4],
    ].map((column) => datasetOf({ A: column }).panel);
    const ranged = await analyse(sample, datasetOf({ A: week }, { values: "prices", high, low }), {
      frequency: "weekly",
      transform: "parkinson",
    });
    expect(ranged.values[0][0]).toBeCloseTo(Math.log(Math.log(18) ** 2 / (4 * Math.LN2)), 12);
  });

  test("a refusal counts weeks", async () => {
    await expect(analyse(rolling, market(), { frequency: "weekly", window: 200 })).rejects.toThrow(/200 weeks/);
  });
});

test("a standardised return is divided by the volatility of the day before", () => {
  const returns = Float64Array.from({ length: 23 }, (_, row) => (row < 20 ? 0.01 : [0.05, NaN, 0.02][row - 20]));
  const [jump, missing, next] = standardisedReturns(returns).subarray(20);
  expect([jump, missing, next]).toEqual([
    expect.closeTo(5, 10),
    NaN,
    expect.closeTo(0.02 / Math.sqrt(0.94e-4 + 0.06 * 25e-4), 10),
  ]);
});

describe("the sample reaches the present", () => {
  const present = { sampleRule: "present" };

  test("it keeps the living banks, from the start that keeps the most data", async () => {
    const dataset = market((columns) => [
      columns[0].fill(NaN, 470),
      columns[1].fill(NaN, 0, 70),
      columns[2].fill(NaN, 0, 400),
    ]);
    const date = (row: number) => isoFromDay(dataset.panel.dates[row]);
    expect(await analyse(period, dataset)).toMatchObject({ series: ["B0", "B3", "B4"], end: date(469) });
    expect(await analyse(period, dataset, present)).toMatchObject({
      ...{ series: ["B1", "B3", "B4"], start: date(71), end: date(499) },
      leftOut: [
        { series: "B0", reason: `ends ${date(469)}` },
        { series: "B2", reason: `starts ${date(401)}` },
      ],
    });
  });

  test.each(["common", "carry"])("a holiday on the last date drops no bank: %s", async (calendar) => {
    const dataset = market((columns) => (columns[0][499] = NaN));
    expect((await analyse(period, dataset, { ...present, calendar })).leftOut).toEqual([]);
    expect((await analyse(rolling, dataset, { calendar })).banks.at(-1)).toBe(5);
  });

  test("a share padded with its last price has ended, with a note", async () => {
    const dataset = market((columns) => columns[3].fill(columns[3][450], 450));
    const ended = isoFromDay(dataset.panel.dates[450]);
    const { leftOut, notes } = await analyse(period, dataset, present);
    expect(leftOut).toEqual([{ series: "B3", reason: `ends ${ended}` }]);
    expect(notes).toEqual([`B3 has not moved since ${ended}, so it counts as ended then.`]);
  });
});

test("a chosen bank that lists after the as-of date is not yet there", async () => {
  const dataset = market((columns) => columns[2].fill(NaN, 0, 400));
  const result = await analyse(period, dataset, { series: ["B0", "B1", "B2"], asOf: "2010-06-30" });
  expect(result).toMatchObject({ series: ["B0", "B1"], leftOut: [], end: "2010-06-30" });
  await expect(analyse(period, dataset, { asOf: "2009-01-01" })).rejects.toThrow(/starts on 2010-01-04/);
});

test("a directed result says when its markets close at different hours", async () => {
  const said = async (countries: string[], settings = {}) => {
    const banks = { columns: ["ticker", "country"], rows: countries.map((country, at) => [`B${at}`, country]) };
    const { warnings, notes = [] } = await analyse(granger, { ...market(), banks }, settings);
    return [warnings, notes].map((texts) => texts.filter((text) => /time zones/.test(text)).length);
  };
  expect(await said(["Germany", "FR", "the Netherlands"])).toEqual([0, 0]);
  expect(await said(["U.S.", "Japan"])).toEqual([1, 0]);
  expect(await said(["U.S.", "Japan"], { frequency: "weekly" })).toEqual([0, 1]);
  expect(await said(["U.S.", "Japan"], { series: ["B1", "B2"] })).toEqual([0, 0]);
  expect(await said(["Poland", "Romania"])).toEqual([0, 1]);
});

test("a flag that an analysis ignores gets a warning", async () => {
  const given = { controls: ["B4"] };
  const warningsOf = async (analysis: never) =>
    ignoredSettingWarnings(analysis, given, (await analyse(analysis, market(), given)).settings);
  expect(await warningsOf(connectedness as never)).toEqual([
    expect.stringMatching(/^connectedness ignores --controls/),
  ]);
  expect(await warningsOf(granger as never)).toEqual([]);
});
