import { inverse, Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { noiseColumns } from "../../../test/datasets";
import { chiSquareUpperTail, fUpperTail, studentTwoSided } from "./distributions";
import { constantColumn, leastSquares } from "./least-squares";
import { createRandom } from "./random";
import { stationaryBootstrapRows } from "../inference/resampling";
import { averageRanks, correlation, mean, quantile } from "./statistics";

test("least squares agrees with ml-matrix, errors included", () => {
  const [response, ...others] = Object.values(noiseColumns(4, 50));
  const regressors = [constantColumn(50), ...others];
  const design = new Matrix(regressors.map((column) => [...column])).transpose();
  const expected = solve(design, Matrix.columnVector([...response]));
  const errorVariance =
    Matrix.columnVector([...response])
      .sub(design.mmul(expected))
      .norm() **
      2 /
    46;
  const fit = leastSquares(regressors, response);
  expect(fit?.coefficients).toEqual(expected.to1DArray().map((value) => expect.closeTo(value, 12)));
  expect(fit?.standardErrors).toEqual(
    inverse(design.transpose().mmul(design))
      .diag()
      .map((value) => expect.closeTo(Math.sqrt(value * errorVariance), 12)),
  );
  expect(leastSquares([...regressors, others[0].map((value) => 2 * value + 1)], response)).toBeUndefined();
});

test("tails match their closed forms far out", () => {
  expect(chiSquareUpperTail(100, 2) / Math.exp(-50)).toBeCloseTo(1, 10);
  expect(studentTwoSided(1000, 1) / ((2 / Math.PI) * Math.atan(1 / 1000))).toBeCloseTo(1, 10);
  expect(fUpperTail(30, 2, 10) / (1 + 6) ** -5).toBeCloseTo(1, 10);
});

test("quantiles are R's type 7, and ties share their rank", () => {
  expect(quantile([4, 1, 3, 2], 0.25)).toBe(1.75);
  expect(averageRanks([5, 1, NaN, 5, 9])).toEqual([2.5, 1, NaN, 2.5, 4]);
});

test("neighbouring streams are uniform and unrelated", () => {
  const firsts = (offset: number) => Array.from({ length: 5000 }, (_, stream) => createRandom(1, stream + offset)());
  expect(Math.abs(mean(firsts(0)) - 0.5)).toBeLessThan(0.015);
  expect(Math.abs(correlation(firsts(0), firsts(1)))).toBeLessThan(0.05);
});

test("the stationary bootstrap's blocks have the mean length asked for", () => {
  const rows = stationaryBootstrapRows(createRandom(1), 100_000, 10);
  expect(rows.filter((row, at) => row !== (rows[at - 1] + 1) % rows.length).length / 10_000).toBeCloseTo(1, 1);
});
