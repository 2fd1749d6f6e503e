import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar, largestDifference, plainTable, regressionRows, varOf } from "../../../../../test/known-var";
import { quantileRegression } from "../../../kernels/quantile-regression";
import { descendingOrder, indices, sum } from "../../../numerics/statistics";
import { LEADERS } from "../../../simulated/banks";
import { simulatedSystem } from "../../../simulated/system";
import connectedness from ".";

type Columns = Record<string, ArrayLike<number>>;
const fit = (columns: Columns, settings = {}) => analyse(connectedness, datasetOf(columns), { lags: 1, ...settings });
const ESTIMATORS = ["least-squares", "elastic-net", "quantile"];

describe.each(ESTIMATORS)("%s", (estimator) => {
  const settings = { estimator, quantile: 0.5 };

  test("recovers a known VAR's table from a long sample", async () => {
    const { truth, simulate } = knownVar(4);
    const { table, warnings } = await fit(simulate(20_000, 1), settings);
    expect(largestDifference(table, truth.table)).toBeLessThan(1.5);
    expect(warnings).toEqual([]);
  });

  test("adds up, and ignores the banks' order, level and units", async () => {
    const cases = fc.record({ count: fc.integer({ min: 2, max: 7 }), lags: fc.constantFrom(1, 2), seed: fc.nat(999) });
    await fc.assert(
      fc.asyncProperty(cases, async ({ count, lags, seed }) => {
        const columns = knownVar(count).simulate(151, seed);
        const given = { estimator, quantile: 0.31, lags, horizon: 40, bands: [3, 8] };
        const { table, net, from, total, bands = [] } = await fit(columns, given);
        table.forEach((row) => expect(sum(row)).toBeCloseTo(100, 9));
        expect(sum(net)).toBeCloseTo(0, 9);
        expect(sum(from) / count).toBeCloseTo(total, 9);
        expect(sum(bands.map((band) => band.total))).toBeCloseTo(total, 9);
        const altered = Object.entries(columns).map(([name, values], at) => [
          name,
          values.map((value) => (value + 1000) * 10 ** (2 * at - 6)),
        ]);
        const reversed = await fit(Object.fromEntries(altered.reverse()), given);
        expect(largestDifference(reversed.net.toReversed(), net)).toBeLessThan(1e-5);
      }),
      { numRuns: 12 },
    );
  });

  test("refuses a constant or duplicated bank by name", async () => {
    const columns = noiseColumns(3, 200);
    await expect(fit({ ...columns, Flat: new Float64Array(200).fill(0.1) }, settings)).rejects.toMatchObject({
      message: expect.stringContaining("Leave out Flat"),
      banks: ["Flat"],
    });
    for (const lags of [1, "bic"]) {
      const twin = columns.S1.map((value) => 3 * value + 1);
      await expect(fit({ ...columns, Twin: twin }, { ...settings, lags })).rejects.toMatchObject({
        message: expect.stringContaining("Twin duplicates S1"),
        banks: ["Twin"],
      });
    }
  });

  test("refuses one bank, and too few dates", async () => {
    await expect(fit(noiseColumns(1, 200), settings)).rejects.toThrow("at least 2 banks, and has only S0");
    await expect(fit(noiseColumns(3, 9), { ...settings, lags: 2 })).rejects.toThrow(
      "3 banks with 2 lags need at least 10 dates, not 9",
    );
  });
});

describe("least squares", () => {
  test("ranks the simulated system's planted leaders first", async () => {
    const { series, net } = await analyse(connectedness, simulatedSystem());
    const top = descendingOrder(net).map((bank) => series[bank]);
    expect(top.slice(0, LEADERS.length).sort()).toEqual(LEADERS);
  });

  test.each(["aic", "bic", "hq"])("%s finds a third lag", async (lags) => {
    const columns = noiseColumns(3, 2000);
    columns.S1 = columns.S1.map((value, row) => value + 0.5 * (columns.S0[row - 3] ?? 0));
    const result = await fit(columns, { lags });
    expect(result.lags).toBe(3);
    expect(result.table[1][0]).toBeCloseTo(20, -0.7);
  });

  test("names a bank that is a combination of others", async () => {
    const columns = noiseColumns(3, 200);
    const Index = columns.S0.map((value, row) => value + columns.S2[row]);
    await expect(fit({ ...columns, Index })).rejects.toThrow(/Index .* exact combination/);
  });

  test("refuses Cholesky exactly when the residuals cannot have full rank", async () => {
    await expect(fit(noiseColumns(10, 21), { decomposition: "cholesky" })).rejects.toThrow("Cholesky factor");
    expect((await fit(noiseColumns(10, 22), { decomposition: "cholesky" })).table).toHaveLength(10);
  });

  test("reports an unstable VAR with a warning", async () => {
    const columns = noiseColumns(2, 200);
    columns.S0.forEach((value, row) => (columns.S0[row] = value + 1.03 * (columns.S0[row - 1] ?? 0)));
    expect((await fit(columns)).warnings.join()).toMatch(/unstable \(its largest root is 1\.03/);
  });

  test("averages groups over their receivers, leaving own shares apart", async () => {
    const rows = indices(3).map((bank) => [`S${bank}`, bank === 1 ? "East" : "West"]);
    const dataset = datasetOf(knownVar(3).simulate(300, 1), { banks: { columns: ["ticker", "region"], rows } });
    const { table, groups } = await analyse(connectedness, dataset, { groupBy: "region" });
    expect(groups?.names).toEqual(["West", "East"]);
    const expected = [
      [(table[0][2] + table[2][0]) / 2, (table[0][1] + table[2][1]) / 2],
      [table[1][0] + table[1][2], 0],
      [(table[0][0] + table[2][2]) / 2, table[1][1]],
    ];
    expect(largestDifference([...(groups?.table ?? []), groups?.own ?? []], expected)).toBeLessThan(1e-12);
  });
});

describe("the noise floor", () => {
  test("lies far below linked banks, adds up over bands, and follows the seed", async () => {
    const columns = knownVar(6).simulate(500, 1);
    const given = { placebo: 40, horizon: 100, bands: [5, 20] };
    const { total, noiseFloor, bands = [] } = await fit(columns, given);
    expect(noiseFloor?.high).toBeLessThan(total / 5);
    expect(sum(bands.map((band) => band.noiseFloor?.mean ?? NaN))).toBeCloseTo(noiseFloor?.mean ?? NaN, 9);
    expect((await fit(columns, given)).noiseFloor).toEqual(noiseFloor);
    expect((await fit(columns, { ...given, seed: 2 })).noiseFloor).not.toEqual(noiseFloor);
  });
});

describe("the elastic net", () => {
  test("is least squares with no penalty, and has no slope with a huge one", async () => {
    const columns = knownVar(5).simulate(200, 1);
    const net = (penalty: number) => fit(columns, { estimator: "elastic-net", penalty });
    const { table } = await fit(columns);
    expect((await net(0)).table).toEqual(table);
    expect(largestDifference((await net(1e-9)).table, table)).toBeLessThan(1e-5);
    expect((await net(100)).elasticNet?.nonZero).toEqual([0, 0, 0, 0, 0]);
  });
});

describe("the quantile VAR", () => {
  test("decomposes each equation's quantile regression, with residuals not centred", async () => {
    const columns = knownVar(3).simulate(203, 4);
    const { x, y } = regressionRows(Object.values(columns), 2);
    const design = x.addColumn(x.columns, new Array<number>(x.rows).fill(1));
    const regressors = indices(design.columns).map((at) => Float64Array.from(design.getColumn(at)));
    const coefficients = indices(3).map(
      (bank) => quantileRegression(regressors, Float64Array.from(y.getColumn(bank)), 0.9)?.coefficients ?? [],
    );
    const { table } = await fit(columns, { estimator: "quantile", quantile: 0.9, lags: 2 });
    expect(largestDifference(table, plainTable(varOf(new Matrix(coefficients).transpose(), design, y)))).toBeLessThan(
      1e-8,
    );
  });

  test("across quantiles repeats the single fits, and unrelated banks stay near their floor in the tails", async () => {
    const columns = noiseColumns(5, 1000);
    const { acrossQuantiles = [] } = await fit(columns, { quantiles: [0.95, 0.5, 0.05, 0.5], placebo: 10 });
    expect(acrossQuantiles.map(({ quantile }) => quantile)).toEqual([0.05, 0.5, 0.95]);
    for (const { quantile, total, noiseFloor } of acrossQuantiles) {
      expect(total).toBeCloseTo((await fit(columns, { estimator: "quantile", quantile })).total, 9);
      expect(Math.abs(total - (noiseFloor?.mean ?? NaN))).toBeLessThan(3);
    }
    expect(acrossQuantiles[0].total).toBeGreaterThan(60);
    expect(acrossQuantiles[1].total).toBeLessThan(3);
  });

  test("warns when few dates lie in the tail", async () => {
    const { warnings } = await fit(noiseColumns(3, 101), { estimator: "quantile", quantile: 0.95 });
    expect(warnings.join()).toContain("Only about 5 of the 100 dates");
  });
});

describe("frequency bands", () => {
  test("put a link that lingers in the long band, and one that alternates in the short", async () => {
    const longShare = async (memory: number) => {
      const { S0, S1 } = noiseColumns(2, 3000);
      S0.forEach((shock, row) => (S0[row] = shock + memory * (S0[row - 1] ?? 0)));
      const follower = S1.map((shock, row) => shock + 0.5 * (S0[row - 1] ?? 0));
      const { total, bands = [] } = await fit({ S0, follower }, { horizon: 100, bands: [20, 5] });
      return bands[2].total / total;
    };
    expect(await longShare(0.95)).toBeGreaterThan(0.75);
    expect(await longShare(-0.8)).toBeLessThan(0.02);
  });

  test("say when the horizon leaves one empty", async () => {
    const { bands, warnings } = await fit(noiseColumns(3, 300), { bands: [5, 20] });
    expect(bands?.[1].total).toBe(0);
    expect(warnings.join()).toContain("no frequency in the band of 5 to 20 days");
  });
});
