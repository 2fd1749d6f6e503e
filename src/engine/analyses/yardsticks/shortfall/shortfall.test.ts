import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { dayFromIso } from "../../../data/dates";
import type { Panel } from "../../../data/panel";
import { packedRow } from "../../../numerics/packed-matrix";
import { indices, mean, sum, variance } from "../../../numerics/statistics";
import type { Analysis } from "../../analysis";
import rollingShortfall from "../shortfall-rolling";
import shortfallDynamic from "../shortfall-dynamic";
import stress from "../stress";
import shortfall from ".";
import { twoBreaks } from "./tail-similarity";

/** Daily log returns: a market M, and for each beta a bank B0, B1, … with noise as large as `own` times the market's. */
function factorModel(betas: number[], rows: number, own = 1): Record<string, Float64Array> {
  const [market, ...shocks] = Object.values(noiseColumns(betas.length + 1, rows));
  const banks = betas.map((beta, bank) => [
    `B${bank}`,
    market.map((move, row) => (beta * move + own * shocks[bank][row]) / 100),
  ]);
  return { ...Object.fromEntries(banks), M: market.map((move) => move / 100) };
}

function sheets(dates: string[], columns: Record<string, number[]>): Panel {
  return { ...datasetOf(columns).panel, dates: Int32Array.from(dates, dayFromIso) };
}

const returns = { values: "log-returns" } as const;

describe("a period", () => {
  test("recovers the closed forms of a normal factor model", async () => {
    const betas = [0.5, 1, 2];
    const result = await analyse(shortfall, datasetOf(factorModel(betas, 40_000), returns), { market: "M" });
    betas.forEach((beta, bank) => {
      // For a standard normal, the 5% point is −1.645 and the mean below it −2.063.
      expect(Math.abs(100 * result.mes[bank] - 2.063 * beta)).toBeLessThan(0.08);
      expect(Math.abs(100 * result.deltaCoVaR[bank] - (1.645 * beta) / Math.hypot(1, beta))).toBeLessThan(0.05);
      expect(result.beta[bank]).toBeCloseTo(beta, 1);
    });
    expect(result.total.mes).toBeCloseTo(mean(result.mes), 14);
  });

  test("SRISK uses the last balance sheet known at the end, and never a later one", async () => {
    const dates = ["2020-01-01", "2020-03-01", "2020-06-01"];
    const dataset = datasetOf(factorModel([1, 2, 1], 100, 0), {
      ...returns,
      caps: sheets(dates, { B0: [1, 100, 7], B1: [500, 0, 7], B2: [NaN, NaN, 7] }),
      liabilities: sheets(dates, { B0: [1, 1000, 9], B1: [1000, NaN, 9], B2: [9, 9, 9] }),
    });
    const result = await analyse(shortfall, dataset, { market: "M" });
    expect(result.srisk[0]).toBeCloseTo(80 - 0.92 * 0.6 * 100, 9);
    expect(result.srisk.slice(1)).toEqual([0, NaN]);
    expect(result.total.srisk).toBe(result.srisk[0]);
    expect(result.warnings).toContainEqual(expect.stringContaining("SRISK and its total leave out B2"));
    const harsher = await analyse(shortfall, dataset, { market: "M", capitalRatio: 0.2, marketFall: 0.5 });
    expect(harsher.srisk[1]).toBeCloseTo(200 - 0.8 * 0.25 * 500, 9);
  });

  test("says which file SRISK lacks, and doubts files in different units", async () => {
    const caps = sheets(["2020-01-01"], { B0: [100], B1: [100] });
    const warningsWith = async (extra: object) =>
      (await analyse(shortfall, datasetOf(factorModel([1, 2], 200), { ...returns, ...extra }))).warnings.join(" ");
    expect(await warningsWith({})).toMatch(/SRISK needs.*--caps.*--liabilities/);
    expect(await warningsWith({ caps })).toMatch(/Add a file of liabilities \(--liabilities\)\./);
    expect(await warningsWith({ caps, liabilities: sheets(["2020-01-01"], { B0: [1e9], B1: [2e9] }) })).toMatch(
      /same units/,
    );
  });

  test("the banks' mean stands in for a market that is absent, patchy or flat", async () => {
    const { M, ...banks } = factorModel([0.5, 1, 1.5], 300);
    const alone = await analyse(shortfall, datasetOf(banks, returns));
    expect(alone.market).toBeNull();
    expect(mean(alone.beta)).toBeCloseTo(1, 12);
    for (const market of [M.slice().fill(NaN, 100), M.map(() => 0)]) {
      const result = await analyse(shortfall, datasetOf({ ...banks, M: market }, returns), { market: "M" });
      expect(result.mes).toEqual(alone.mes);
      expect(result.warnings[0]).toMatch(/The market, M, .* the banks' mean stands in/);
    }
  });

  test("one bank is enough with a market; a constant one is named; a few dates are refused", async () => {
    const dataset = datasetOf({ ...factorModel([1], 200), FLAT: new Float64Array(200) }, returns);
    expect((await analyse(shortfall, dataset, { market: "M", series: "B0" })).mes[0]).toBeGreaterThan(0);
    const result = await analyse(shortfall, dataset, { market: "M" });
    expect(result.deltaCoVaR[1]).toBeNaN();
    expect(result.total.deltaCoVaR).toBe(result.deltaCoVaR[0]);
    expect(result.warnings.join()).toMatch(/Leave out FLAT/);
    await expect(analyse(shortfall, dataset, { to: "2020-01-05" })).rejects.toThrow(/5 dates and needs 10/);
  });

  test("about nine in ten unrelated banks lie within their noise floor, and a related one does not", async () => {
    const dataset = datasetOf(factorModel([1, ...indices(60).fill(0)], 300), returns);
    const result = await analyse(shortfall, dataset, { market: "M", placebo: 100 });
    for (const key of ["mes", "deltaCoVaR"] as const) {
      const within = (result.noiseFloor?.[key] ?? []).map(
        ({ low, high }, bank) => result[key][bank] > low && result[key][bank] < high,
      );
      expect(within[0]).toBe(false);
      expect(within.filter(Boolean).length).toBeGreaterThan(47);
    }
  });
});

describe("what is no finding", () => {
  test.each([shortfall, rollingShortfall, shortfallDynamic, stress] as unknown as Analysis[])(
    "$name gives no result for variances, or for returns without their sign or size",
    async (analysis) => {
      const columns = factorModel([1, 2], 300);
      const logs = Object.entries(columns).map(([name, column]) => [
        name,
        column.map((value) => Math.log(value ** 2) + 7),
      ]);
      await expect(analyse(analysis, datasetOf(Object.fromEntries(logs)))).rejects.toThrow(/not returns/);
      for (const transform of ["abs-return", "standardised-return"]) {
        await expect(analyse(analysis, datasetOf(columns, returns), { transform })).rejects.toThrow(/does not keep/);
      }
    },
  );

  test("only a bank that really differs stands apart, and none in a month", async () => {
    const standing = async (betas: number[], rows: number) =>
      (await analyse(shortfall, datasetOf(factorModel(betas, rows), returns), { market: "M" })).standing;
    const none = [0, 0, 0, 0, 0];
    expect(await standing([1, 1, 1, 1, 1], 1000)).toEqual({ mes: none, deltaCoVaR: none });
    expect((await standing([0.2, 1, 1, 1, 1.8], 1000)).mes).toEqual([-1, 0, 0, 0, 1]);
    expect((await standing([0.2, 1, 1, 1, 1.8], 21)).mes).toEqual(none);
  });

  test("the market alone gives a factor model's losses, in a period and in windows", async () => {
    const dataset = datasetOf(factorModel([0.8, 1, 1.2, 1, 1.5, 0.7], 900), returns);
    const { total, marketTwin } = await analyse(shortfall, dataset, { market: "M", twins: 10 });
    expect((marketTwin?.total.mes.mean ?? NaN) / total.mes).toBeCloseTo(1, 1);
    const history = await analyse(rollingShortfall, dataset, { market: "M", twins: 5, window: 300, step: 150 });
    expect(history.marketTwin?.dates).toEqual(history.dates);
    history.total.mes.forEach((mes, at) => expect((history.marketTwin?.mes.mean[at] ?? NaN) / mes).toBeCloseTo(1, 1));
    const alone = await analyse(shortfall, dataset, { market: "M", series: "B0", twins: 10 });
    expect([alone.marketTwin, alone.warnings.join()]).toEqual([undefined, expect.stringContaining("no market twin")]);
  });
});

describe("tail similarity", () => {
  test("sets apart a bank that gains when the others fall", async () => {
    const dataset = datasetOf(factorModel([...indices(9).fill(1), -1], 3000, 0.5), returns);
    const { tailSimilarity } = await analyse(shortfall, dataset, { market: "M" });
    if (!tailSimilarity) throw new Error("No score.");
    const { adjacency, contributions, score } = tailSimilarity;
    expect(Math.max(...adjacency[9])).toBe(0);
    expect(sum(adjacency[9])).toBeLessThan(-4);
    expect(Math.min(...adjacency.slice(0, 9).flatMap((row) => row.slice(0, 9)))).toBe(0);
    expect(Math.min(...contributions)).toBe(contributions[9]);
    expect(score).toBeCloseTo(sum(adjacency.flat()) / 100, 12);
  });

  test("is higher in one bloc than among unrelated banks", async () => {
    const { total, noiseFloor } = await analyse(
      shortfall,
      datasetOf(
        factorModel(
          indices(12).map((bank) => 0.3 + bank / 6),
          1000,
        ),
        returns,
      ),
      { market: "M", placebo: 40 },
    );
    expect(total.tailSimilarity).toBeGreaterThan(noiseFloor?.total.tailSimilarity.high ?? Infinity);
  });

  test("the breaks leave the least squared error of any three long-enough segments", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 3, maxLength: 30 }), (values) => {
        const error = (lower: number, upper: number) =>
          sum(
            [values.slice(0, lower), values.slice(lower, upper), values.slice(upper)].map(
              (part) => (part.length - 1) * variance(part) || 0,
            ),
          );
        const shortest = Math.ceil(values.length / 10);
        const all = indices(values.length).flatMap((lower) =>
          indices(values.length)
            .filter((upper) => Math.min(lower, upper - lower, values.length - upper) >= shortest)
            .map((upper) => error(lower, upper)),
        );
        expect(error(...twoBreaks(values))).toBeCloseTo(Math.min(...all), 7);
      }),
      { seed: 1 },
    );
  });
});

describe("rolling windows", () => {
  const columns = factorModel([0.5, 1, 1.5, 2, 1], 400);
  columns.B4.fill(NaN, 250);
  const balances = (scale: number) =>
    datasetOf(
      Object.fromEntries(indices(5).map((bank) => [`B${bank}`, indices(400).map((day) => scale * (100 + bank + day))])),
    ).panel;
  const dataset = datasetOf(columns, { ...returns, caps: balances(1), liabilities: balances(12) });

  test.each([{ market: "M" }, { series: "B0,B1,B2,B3,B4" }])(
    "each equals the period of its dates, with %o",
    async (roles) => {
      const history = await analyse(rollingShortfall, dataset, { ...roles, window: 100, step: 100 });
      expect(history.banks).toEqual([5, 5, 4, 4]);
      for (const [window, from] of [
        [1, "2020-04-10"],
        [2, "2020-07-19"],
      ] as const) {
        const period = await analyse(shortfall, dataset, { ...roles, from, to: history.dates[window] });
        for (const key of ["deltaCoVaR", "mes", "srisk"] as const) {
          expect([...packedRow(history[key], window)].filter(Number.isFinite)).toEqual(period[key]);
        }
        expect(history.total.tailSimilarity[window]).toBe(period.total.tailSimilarity);
      }
    },
  );

  test("a window without the market is a gap with a reason, and a late start is only noted", async () => {
    const cut = datasetOf({ ...columns, M: columns.M.slice().fill(NaN, 150, 250) }, returns);
    const { warnings } = await analyse(rollingShortfall, cut, { market: "M", window: 100, step: 100 });
    const late = datasetOf({ ...columns, M: columns.M.slice().fill(NaN, 0, 150) }, returns);
    const { total, notes } = await analyse(rollingShortfall, late, { market: "M", window: 100, step: 100 });
    expect(total.mes.map(Number.isFinite)).toEqual([false, false, true, true]);
    expect(warnings.join()).toMatch(/No result for 2 windows in which the market/);
    expect(notes).toContain("The first window with a result ends on 2020-10-26.");
  });
});
