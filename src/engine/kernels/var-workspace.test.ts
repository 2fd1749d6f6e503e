import fc from "fast-check";
import { determinant, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  impulseResponses,
  knownVar,
  largestDifference,
  plainTable,
  plainVar,
  regressionRows,
  varOf,
} from "../../../test/known-var";
import { loadColumns, solveWindow } from "../analyses/spillovers/connectedness/model";
import { createRandom } from "../numerics/random";
import { stationaryBootstrapRows } from "../inference/resampling";
import { descendingOrder, indices, sum } from "../numerics/statistics";
import { SUCCESS, type VarWorkspace } from "./var-workspace";

const sample = (count: number, rows: number, seed: number) => Object.values(knownVar(count).simulate(rows, seed));
// Counts on both sides of the kernels' blocks of two and four.
const shapes = fc.record({
  count: fc.integer({ min: 2, max: 11 }),
  lags: fc.integer({ min: 1, max: 3 }),
  horizon: fc.integer({ min: 1, max: 12 }),
  decomposition: fc.constantFrom("generalized", "unscaled", "cholesky"),
  seed: fc.nat(1000),
});
const QUICK = { numRuns: 40 };

describe("least squares", () => {
  test("gives ml-matrix's table and log determinant", () => {
    fc.assert(
      fc.property(shapes, fc.integer({ min: 60, max: 300 }), ({ count, lags, horizon, decomposition, seed }, rows) => {
        const columns = sample(count, rows, seed);
        const fit = plainVar(regressionRows(columns, lags));
        const workspace = loadColumns(columns, lags, horizon);
        expect(workspace.logDeterminant(lags)).toBeCloseTo(Math.log(determinant(fit.covariance)), 9);
        expect(solveWindow(workspace, decomposition)).toBe(SUCCESS);
        expect(largestDifference(workspace.table(), plainTable(fit, decomposition, horizon))).toBeLessThan(1e-9);
      }),
      QUICK,
    );
  });

  test("a slid window equals a fresh one, even after a huge value has passed through", () => {
    fc.assert(
      fc.property(shapes, fc.integer({ min: 1, max: 30 }), ({ count, lags, decomposition, seed }, step) => {
        const columns = sample(count, 200, seed);
        columns[seed % count][20] = 1e7;
        const workspace = loadColumns(columns, lags, 10, { length: 80 });
        let start = 0;
        while (start + step <= 120) workspace.slide((start += step));
        solveWindow(workspace, decomposition);
        const window = columns.map((column) => column.subarray(start, start + 80));
        const fresh = plainTable(plainVar(regressionRows(window, lags)), decomposition);
        expect(largestDifference(workspace.table(), fresh)).toBeLessThan(1e-6);
      }),
      QUICK,
    );
  });

  test("a resample equals a regression on the drawn rows", () => {
    fc.assert(
      fc.property(shapes, ({ count, lags, seed }) => {
        const columns = sample(count, 300, seed);
        const drawn = stationaryBootstrapRows(createRandom(seed), 300 - lags, 5);
        const workspace = loadColumns(columns, lags, 10);
        workspace.resample(drawn);
        solveWindow(workspace, "generalized");
        const { x, y } = regressionRows(columns, lags);
        const fit = plainVar({ x: x.subMatrixRow([...drawn]), y: y.subMatrixRow([...drawn]) });
        expect(largestDifference(workspace.table(), plainTable(fit))).toBeLessThan(1e-9);
      }),
      QUICK,
    );
  });

  function withRoot(root: number, seed: number, horizon = 10) {
    const columns = sample(4, 150, seed);
    columns[2].forEach((value, row) => row > 0 && (columns[2][row] = root * columns[2][row - 1] + value));
    const [slopes] = plainVar(regressionRows(columns, 1)).slopes;
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(slopes);
    const largest = Math.max(...realEigenvalues.map((real, at) => Math.hypot(real, imaginaryEigenvalues[at])));
    const workspace = loadColumns(columns, 1, horizon);
    solveWindow(workspace, "generalized");
    return { workspace, largest };
  }

  test.each([0.97, 1.03])("finds the largest root of a VAR with one near %d", (root) => {
    const { workspace, largest } = withRoot(root, 3);
    expect(workspace.spectralRadius(2000)).toBeCloseTo(largest, root > 1 ? 5 : 1);
  });

  test("tells stable from unstable at any horizon", () => {
    fc.assert(
      fc.property(shapes, fc.constantFrom(0, 0.5, 0.9, 1.04, -1.04), ({ seed, horizon }, root) => {
        const { workspace, largest } = withRoot(root, seed, horizon);
        expect(workspace.isStable()).toBe(largest < 1);
      }),
      QUICK,
    );
  });
});

test("bands equal a plain Fourier transform of the responses", () => {
  const bounds = fc.uniqueArray(fc.integer({ min: 1, max: 25 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(shapes, bounds, fc.integer({ min: 1, max: 45 }), ({ count, lags, seed }, days, horizon) => {
      const bands = days.toSorted((a, b) => a - b);
      const columns = sample(count, 120, seed);
      const { slopes, covariance } = plainVar(regressionRows(columns, lags));
      const responses = impulseResponses(slopes, covariance, "generalized", horizon);
      const power = indices(bands.length + 1).map(() => Matrix.zeros(count, count));
      for (const term of indices(horizon)) {
        const band = bands.filter((bound) => 2 * Math.min(term, horizon - term) * bound < horizon).length;
        for (const wave of [Math.cos, Math.sin]) {
          const part = Matrix.zeros(count, count);
          responses.forEach((response, h) => part.add(Matrix.mul(response, wave((2 * Math.PI * term * h) / horizon))));
          power[band].add(Matrix.mul(part, part));
        }
      }
      const whole = indices(count).map((row) => sum(power.map((matrix) => sum(matrix.getRow(row)))) / 100);
      const workspace = loadColumns(columns, lags, horizon, { bands });
      solveWindow(workspace, "generalized");
      const expected = power.flatMap((matrix) => matrix.divColumnVector(whole).to2DArray());
      expect(largestDifference(workspace.bandTables().flat(), expected)).toBeLessThan(1e-9);
    }),
    { numRuns: 25 },
  );
});

describe("the elastic net", () => {
  /** The regression on standardised variables, with the workspace's slopes in the same units and order. */
  function standardised(columns: Float64Array[], lags: number) {
    const { x, y } = regressionRows(columns, lags);
    const [xScale, yScale] = [x, y].map((side) => side.standardDeviation("column", { unbiased: false }));
    const rawSlopes = (workspace: VarWorkspace, equation: number): number[] => {
      const oldestFirst = workspace.slopes(equation);
      return indices(lags).flatMap((lag) => oldestFirst.slice((lags - 1 - lag) * y.columns, (lags - lag) * y.columns));
    };
    return {
      ...{ x, y, rawSlopes },
      z: x.clone().center("column").divRowVector(xScale),
      responses: y.clone().center("column").divRowVector(yScale),
      slopesOf: (workspace: VarWorkspace, equation: number) =>
        rawSlopes(workspace, equation).map((slope, at) => (slope * xScale[at]) / yScale[equation]),
    };
  }

  test("meets the optimality conditions, with more predictors than rows too", () => {
    const penalties = fc.constantFrom<(number | "bic")[]>(0.003, 0.03, 0.3, 5, "bic");
    const sizes = fc.record({ count: fc.integer({ min: 2, max: 25 }), rows: fc.integer({ min: 20, max: 90 }) });
    fc.assert(
      fc.property(shapes, sizes, fc.constantFrom(0, 0.1, 0.5, 1), penalties, (shape, { count, rows }, mix, penalty) => {
        const { lags, seed } = shape;
        const columns = sample(count, rows, seed);
        const { x, y, z, responses, slopesOf, rawSlopes } = standardised(columns, lags);
        const estimator = { kind: "elastic-net", mix, penalty } as const;
        const workspace = loadColumns(columns, lags, 10, { estimator });
        expect(solveWindow(workspace, "generalized", estimator)).toBe(SUCCESS);
        workspace.penalties().forEach((lambda, equation) => {
          const slopes = slopesOf(workspace, equation);
          const residuals = responses.getColumnVector(equation).sub(z.mmul(Matrix.columnVector(slopes)));
          const pulls = z.transpose().mmul(residuals).div(z.rows).to1DArray();
          const violations = slopes.map((slope, at) =>
            slope === 0
              ? Math.abs(pulls[at]) - lambda * mix
              : Math.abs(pulls[at] - lambda * (mix * Math.sign(slope) + (1 - mix) * slope)),
          );
          expect(Math.max(...violations)).toBeLessThan(1e-7);
        });
        const coefficients = new Matrix(indices(count).map((equation) => [...rawSlopes(workspace, equation), 0]));
        const design = x.center("column").addColumn(x.columns, new Array<number>(x.rows).fill(1));
        const fit = varOf(coefficients.transpose(), design, y.center("column"));
        expect(largestDifference(workspace.table(), plainTable(fit))).toBeLessThan(1e-6);
      }),
      { numRuns: 80 },
    );
  });

  test.each([0, 0.05, 0.5, 1])("picks the penalty of least BIC on its path, with a lasso share of %d", (mix) => {
    const [count, lags] = [9, 3];
    const columns = sample(count, 300, 5);
    const { z, responses, slopesOf } = standardised(columns, lags);
    const workspace = loadColumns(columns, lags, 1, { estimator: { kind: "elastic-net", mix, penalty: "bic" } });
    workspace.regressPenalised(mix, "bic");
    const chosen = workspace.penalties();
    const steps = [0, -3, -2, -1, 1, 2, 3];
    const criteria = steps.map((step) => {
      const penalties = chosen.map((penalty) => penalty * 10 ** (step / 15));
      workspace.regressPenalised(mix, penalties);
      return penalties.map((penalty, equation) => {
        const pulls = z.transpose().mmul(responses.getColumnVector(equation)).div(z.rows);
        if (penalty * Math.max(mix, 0.001) > 1.001 * pulls.abs().max()) return Infinity;
        const slopes = slopesOf(workspace, equation);
        const squares =
          responses
            .getColumnVector(equation)
            .sub(z.mmul(Matrix.columnVector(slopes)))
            .norm() ** 2;
        const active = indices(slopes.length).filter((at) => slopes[at] !== 0);
        if (active.length === 0) return z.rows * Math.log(squares);
        const gram = z.subMatrixColumn(active).transpose().mmul(z.subMatrixColumn(active)).div(z.rows);
        const hat = inverse(Matrix.eye(active.length, active.length, penalty * (1 - mix)).add(gram)).mmul(gram);
        return z.rows * Math.log(squares) + Math.log(z.rows) * hat.trace();
      });
    });
    const winners = chosen.map((_, equation) => descendingOrder(criteria.map((row) => -row[equation]))[0]);
    expect(winners).toEqual(chosen.map(() => 0));
  });
});
