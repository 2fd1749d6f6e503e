import { CholeskyDecomposition, Matrix, solve } from "ml-matrix";
import { withMargins } from "../src/engine/analyses/spillovers";
import { createRandom, randomNormal, randomStudent } from "../src/engine/numerics/random";
import { indices, sum } from "../src/engine/numerics/statistics";

/** A_h·M for each h, by plain matrix algebra. `slopes` has the nearest lag first. */
export function impulseResponses(slopes: Matrix[], covariance: Matrix, decomposition: string, horizon: number) {
  const impact =
    decomposition === "cholesky" ? new CholeskyDecomposition(covariance).lowerTriangularMatrix : covariance.clone();
  if (decomposition === "generalized") impact.divRowVector(covariance.diag().map(Math.sqrt));
  const averages = [Matrix.eye(covariance.rows)];
  for (let step = 1; step < horizon; step++) {
    const terms = slopes.slice(0, step).map((slope, lag) => slope.mmul(averages[step - 1 - lag]));
    averages.push(terms.reduce((total, term) => total.add(term)));
  }
  return averages.map((average) => average.mmul(impact));
}

export function tableOfResponses(responses: Matrix[]) {
  const squares = responses.map((response) => response.clone().mul(response)).reduce((total, term) => total.add(term));
  return squares.to2DArray().map((row) => row.map((cell) => (100 * cell) / sum(row)));
}

/** A VAR(1) in which S0 leads every bank and S1 every other one, with one common shock. `strength` scales all links, and `common` that shock. */
export function knownVar(count: number, strength = 1, common = 1) {
  const slopes = indices(count).map((receiver) =>
    indices(count).map((source): number => {
      if (source === receiver) return 0.3;
      return strength * (source === 0 ? 0.2 : source === 1 && receiver % 2 === 1 ? 0.15 : 0);
    }),
  );
  const loadings = indices(count).map((bank) => common * strength * (0.4 + (0.8 * bank) / count));
  const covariance = Matrix.eye(count).add(Matrix.columnVector(loadings).mmul(Matrix.rowVector(loadings)));
  const responses = impulseResponses([new Matrix(slopes)], covariance, "generalized", 10);
  return {
    responses,
    truth: withMargins(tableOfResponses(responses)),
    simulate(rows: number, seed: number, heavyTails = false): Record<string, Float64Array> {
      const random = createRandom(seed, -7);
      const shock = () => (heavyTails ? randomStudent(random, 5) : randomNormal(random));
      const columns = slopes.map(() => new Float64Array(rows));
      let state = slopes.map(() => 0);
      for (let row = -50; row < rows; row++) {
        const [last, shared] = [state, shock()];
        state = slopes.map(
          (weights, bank) => sum(weights.map((weight, at) => weight * last[at])) + loadings[bank] * shared + shock(),
        );
        if (row >= 0) state.forEach((value, bank) => (columns[bank][row] = value));
      }
      return Object.fromEntries(columns.map((column, bank) => [`S${bank}`, column]));
    },
  };
}

/** Regression rows of a VAR: `x` holds the lags, nearest first, without the constant. */
export function regressionRows(columns: ArrayLike<number>[], lags: number) {
  const rowAt = (row: number) => columns.map((column) => column[row]);
  const rows = indices(columns[0].length - lags).map((row) => row + lags);
  return {
    x: new Matrix(rows.map((row) => indices(lags).flatMap((lag) => rowAt(row - lag - 1)))),
    y: new Matrix(rows.map(rowAt)),
  };
}

/** Least squares by ml-matrix's QR decomposition. */
export function plainVar({ x, y }: { x: Matrix; y: Matrix }) {
  const design = x.clone().addColumn(x.columns, new Array<number>(x.rows).fill(1));
  return varOf(solve(design, y), design, y);
}

/** From coefficients as `[regressor][equation]`, the constant last. */
export function varOf(coefficients: Matrix, design: Matrix, y: Matrix) {
  const count = y.columns;
  const residuals = y.clone().sub(design.mmul(coefficients));
  const slopes = indices((design.columns - 1) / count).map((lag) =>
    coefficients.subMatrix(lag * count, (lag + 1) * count - 1, 0, count - 1).transpose(),
  );
  return { slopes, covariance: residuals.transpose().mmul(residuals).div(y.rows) };
}

export function plainTable(
  { slopes, covariance }: ReturnType<typeof varOf>,
  decomposition = "generalized",
  horizon = 10,
) {
  const symmetric = covariance.clone().add(covariance.transpose()).div(2);
  return tableOfResponses(impulseResponses(slopes, symmetric, decomposition, horizon));
}

/** NaN if the shapes differ or a value is missing, so that no comparison with it passes. */
export function largestDifference(left: ArrayLike<number>[] | number[], right: ArrayLike<number>[] | number[]) {
  const [a, b] = [left, right].map((rows) => rows.flatMap((row) => (typeof row === "number" ? row : Array.from(row))));
  return a.length === b.length && a.length > 0 ? Math.max(...a.map((value, at) => Math.abs(value - b[at]))) : NaN;
}
