import { dot } from "./statistics";

export interface LeastSquaresFit {
  coefficients: number[];
  standardErrors: number[];
  residuals: Float64Array;
  /** Entry k is the residual sum of squares with the first k + 1 regressors alone; the last is the full model's. */
  nestedResidualSums: number[];
}

const COLLINEAR = 1e-20;

function subtractMultiple(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let row = 0; row < target.length; row++) target[row] -= multiple * source[row];
}

export function constantColumn(rowCount: number): Float64Array {
  return new Float64Array(rowCount).fill(1);
}

/**
 * Ordinary least squares by modified Gram–Schmidt, which also gives every nested model's fit.
 * No constant is added. Undefined if the regressors are collinear or there are no more rows than regressors.
 */
export function leastSquares(regressors: Float64Array[], response: Float64Array): LeastSquaresFit | undefined {
  const count = regressors.length;
  if (response.length <= count) return undefined;
  const residuals = response.slice();
  const basis: Float64Array[] = [];
  const squaredNorms: number[] = [];
  // basis[k] = Σ weights[k][j] × regressors[j]
  const weights: Float64Array[] = [];
  const coefficients = new Float64Array(count);
  const nestedResidualSums: number[] = [];
  for (let k = 0; k < count; k++) {
    const direction = regressors[k].slice();
    weights[k] = new Float64Array(count);
    weights[k][k] = 1;
    for (let earlier = 0; earlier < k; earlier++) {
      const overlap = dot(basis[earlier], direction) / squaredNorms[earlier];
      subtractMultiple(direction, overlap, basis[earlier]);
      subtractMultiple(weights[k], overlap, weights[earlier]);
    }
    basis[k] = direction;
    squaredNorms[k] = dot(direction, direction);
    if (!(squaredNorms[k] > COLLINEAR * dot(regressors[k], regressors[k]))) return undefined;
    const slope = dot(direction, residuals) / squaredNorms[k];
    subtractMultiple(residuals, slope, direction);
    subtractMultiple(coefficients, -slope, weights[k]);
    nestedResidualSums.push(dot(residuals, residuals));
  }
  const errorVariance = dot(residuals, residuals) / (response.length - count);
  const standardErrors = regressors.map((_, j) =>
    Math.sqrt(errorVariance * weights.reduce((total, row, k) => total + row[j] ** 2 / squaredNorms[k], 0)),
  );
  return { coefficients: [...coefficients], standardErrors, residuals, nestedResidualSums };
}
