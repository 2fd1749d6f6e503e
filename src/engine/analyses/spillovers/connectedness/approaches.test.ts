import fc from "fast-check";
import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { impulseResponses, knownVar, largestDifference, plainVar, regressionRows } from "../../../../../test/known-var";
import { VarWorkspace } from "../../../kernels/var-workspace";
import { correlation, indices, sum } from "../../../numerics/statistics";
import connectedness from ".";
import { spilloversIn } from "./approaches";

type Columns = Record<string, ArrayLike<number>>;
const fit = (columns: Columns, settings = {}) => analyse(connectedness, datasetOf(columns), { lags: 1, ...settings });
const models = fc.record({ count: fc.integer({ min: 2, max: 7 }), lags: fc.constantFrom(1, 2), seed: fc.nat(999) });
const APPROACHES = ["joint", "extended-joint", "r-squared"];

/** Genizi's rule from an eigendecomposition, with the parts of all lags and the same day added up. */
function plainRSquared(columns: ArrayLike<number>[], lags: number) {
  const rows = columns[0].length;
  const variables = indices(lags + 1).flatMap((lag) =>
    columns.map((column) => Array.from(column).slice(lags - lag, rows - lag)),
  );
  return columns.map((_, bank) => {
    const others = variables.toSpliced(bank, 1);
    const among = new Matrix(others.map((one) => others.map((other) => correlation(one, other))));
    const { eigenvectorMatrix: vectors, realEigenvalues } = new EigenvalueDecomposition(among, {
      assumeSymmetric: true,
    });
    const root = vectors.mmul(Matrix.diag(realEigenvalues.map(Math.sqrt))).mmul(vectors.transpose());
    const rotated = inverse(root).mmul(Matrix.columnVector(others.map((other) => correlation(other, variables[bank]))));
    const parts = root.clone().pow(2).mmul(rotated.pow(2)).getColumn(0).toSpliced(bank, 0, 0);
    return columns.map((_, source) => 100 * sum(parts.filter((_, at) => at % columns.length === source)));
  });
}

describe("the R² approach", () => {
  test("agrees with an eigendecomposition, with or without lags, even for nearly collinear banks", async () => {
    await fc.assert(
      fc.asyncProperty(models, fc.constantFrom(1, 30, 1000), async ({ count, lags, seed }, common) => {
        const columns = knownVar(count, 1, common).simulate(120, seed);
        const { table } = await fit(columns, { approach: "r-squared", lags: lags - (seed % 2) });
        expect(largestDifference(table, plainRSquared(Object.values(columns), lags - (seed % 2)))).toBeLessThan(1e-6);
      }),
      { numRuns: 20 },
    );
  });

  test("puts a lead in the lagged part, and gives each part its baselines", async () => {
    const columns = knownVar(4, 2, 0).simulate(1500, 1);
    const result = await fit(columns, { approach: "r-squared", placebo: 10, twins: 10 });
    const { contemporaneous, lagged } = result;
    expect(lagged?.total).toBeGreaterThan(2 * (contemporaneous?.total ?? NaN));
    expect([result.sameDay.total, result.pairwise, result.correctedTotal]).toEqual([
      contemporaneous?.total,
      undefined,
      undefined,
    ]);
    for (const key of ["noiseFloor", "marketTwin"] as const) {
      expect(sum([contemporaneous, lagged].map((part) => part?.[key]?.mean ?? NaN))).toBeCloseTo(
        result[key]?.mean ?? NaN,
        9,
      );
    }
  });
});

test("the joint shares follow their definition, from the data or from a given model", async () => {
  await fc.assert(
    fc.asyncProperty(models, async ({ count, lags, seed }) => {
      const columns = knownVar(count).simulate(150, seed);
      const { slopes, covariance } = plainVar(regressionRows(Object.values(columns), lags));
      const averages = impulseResponses(slopes, Matrix.eye(count), "unscaled", 10);
      const from = indices(count).map((bank) => {
        const own = sum(averages.map((step) => step.get(bank, bank) ** 2)) / inverse(covariance).get(bank, bank);
        return (
          100 * (1 - own / sum(averages.map((step) => step.mmul(covariance).mmul(step.transpose()).get(bank, bank))))
        );
      });
      for (const approach of ["joint", "extended-joint"] as const) {
        const result = await fit(columns, { approach, lags });
        expect(largestDifference(result.from, from)).toBeLessThan(1e-8);
        expect(sum(result.net)).toBeCloseTo(0, 8);
        const workspace = new VarWorkspace({ seriesCount: count, rowCount: 0, lags, horizon: 10, approach });
        workspace.adoptModel(
          indices(count).flatMap((row) => slopes.flatMap((slope) => slope.getRow(row))),
          covariance.to1DArray(),
        );
        workspace.decompose("generalized");
        expect(largestDifference(spilloversIn(workspace).table, result.table)).toBeLessThan(1e-8);
      }
    }),
    { numRuns: 10 },
  );
});

describe.each(APPROACHES)("%s", (approach) => {
  test("refuses what it cannot do, with a remedy", async () => {
    const columns = noiseColumns(4, 100);
    await expect(fit(columns, { approach, bands: [5] })).rejects.toThrow("Drop --bands");
    await expect(fit(columns, { approach, decomposition: "cholesky" })).rejects.toThrow("Drop --decomposition");
    await expect(fit(noiseColumns(4, 9), { approach })).rejects.toThrow("need at least 10 dates, not 9");
    expect((await fit(noiseColumns(4, 10), { approach })).total).toBeLessThanOrEqual(100);
    await expect(fit({ ...columns, Twin: columns.S1 }, { approach })).rejects.toThrow("Twin duplicates S1");
  });

  test("has intervals about its own estimate", async () => {
    const { total, intervals } = await fit(knownVar(4).simulate(600, 1), { approach, bootstrap: 60 });
    expect(intervals?.total.low).toBeLessThan(total);
    expect(intervals?.total.high).toBeGreaterThan(total);
    expect(intervals?.total.corrected).toBeCloseTo(total, -0.5);
  });
});

test("R² alone does without lags, and alone needs least squares", async () => {
  await expect(fit(noiseColumns(3, 99), { lags: 0 })).rejects.toThrow("Only --approach r-squared");
  await expect(fit(noiseColumns(3, 99), { approach: "r-squared", estimator: "quantile" })).rejects.toThrow(
    "Drop --estimator",
  );
});

test("the same-day part is the result at a horizon of one", async () => {
  const columns = knownVar(5).simulate(300, 1);
  for (const given of [{}, { decomposition: "cholesky" }, { approach: "joint" }, { bands: [2] }]) {
    const { sameDay, addedByLags, total } = await fit(columns, given);
    const first = await fit(columns, { ...given, horizon: 1 });
    expect(largestDifference([sameDay.total, ...sameDay.net], [first.total, ...first.net])).toBeLessThan(1e-9);
    expect(addedByLags).toBeCloseTo(total - first.total, 9);
  }
});

test("the summaries of a table agree with it", async () => {
  const {
    total,
    correctedTotal,
    net,
    netPairwise,
    dominance,
    pairwise = [],
  } = await fit(knownVar(5, 1, 0).simulate(4000, 1));
  expect(correctedTotal).toBeCloseTo(1.25 * total, 9);
  expect(
    largestDifference(
      netPairwise.map((row) => -sum(row)),
      net,
    ),
  ).toBeLessThan(1e-9);
  expect([dominance[0], sum(dominance)]).toEqual([4, 10]);
  expect(pairwise[0][3]).toBeGreaterThan(5 * pairwise[2][4]);
});

describe("impulse responses", () => {
  test.each(["generalized", "unscaled", "cholesky"])(
    "%s ones agree with plain matrix algebra",
    async (decomposition) => {
      const columns = knownVar(5).simulate(200, 1);
      const { slopes, covariance } = plainVar(regressionRows(Object.values(columns), 2));
      const symmetric = covariance.clone().add(covariance.transpose()).div(2);
      const expected = impulseResponses(slopes, symmetric, decomposition, 6).flatMap((step) => step.to2DArray());
      const { responses = [] } = await fit(columns, { responses: true, lags: 2, horizon: 6, decomposition });
      expect(largestDifference(responses.flat(), expected)).toBeLessThan(1e-9);
    },
  );

  test("have bands that hold a known VAR's about nine times in ten", async () => {
    const { responses: truth, simulate } = knownVar(3);
    const held: boolean[] = [];
    for (let seed = 1; seed <= 60; seed++) {
      const { intervals } = await fit(simulate(400, seed), { responses: true, horizon: 3, bootstrap: 60, seed });
      const [low, high] = [intervals?.responses?.low, intervals?.responses?.high].map((side = []) => side.flat(2));
      held.push(
        ...truth
          .slice(0, 3)
          .flatMap((step) => step.to1DArray())
          .map((value, at) => low[at] <= value && value <= high[at]),
      );
    }
    expect(held.filter(Boolean).length / held.length).toBeCloseTo(0.9, 1);
  });
});

describe("asymmetry", () => {
  test("finds losses that are shared where gains are not, each as a run on that sign alone", async () => {
    const { S0: crash, ...own } = noiseColumns(5, 1500);
    const signed = (change: (value: number) => number) =>
      Object.fromEntries(
        Object.entries(own).map(([name, column]) => [
          name,
          column.map((value, row) => change(value - (crash[row] > 1.6 ? 5 : 0))),
        ]),
      );
    const result = await fit(
      signed((value) => value),
      { asymmetry: true, twins: 10, placebo: 10 },
    );
    expect(result.asymmetry).toBeLessThan(-30);
    expect(result.negative?.net).toEqual((await fit(signed((value) => Math.min(value, 0)))).net);
    expect(result.positive?.total).toBe((await fit(signed((value) => Math.max(value, 0)))).total);
    expect(result.negative?.noiseFloor?.high).toBeLessThan(2);
    expect(result.marketTwin?.asymmetry?.mean).toBeCloseTo(result.asymmetry ?? NaN, -1);
  });

  test("refuses series of one sign", async () => {
    await expect(fit(noiseColumns(3, 99), { asymmetry: true, transform: "abs-return" })).rejects.toThrow(
      "never negative",
    );
  });
});
