import { dot } from "./statistics";

const COLLINEAR = 1e-20;

export function addMultiple(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let index = 0; index < target.length; index++) target[index] += multiple * source[index];
}

/** Regressors as orthonormal columns times a triangle. */
export interface Orthonormal {
  columns: Float64Array[];
  /** regressors[k] = Σ triangle[k][j] × columns[j] */
  triangle: Float64Array[];
}

/** By modified Gram–Schmidt. Undefined if the regressors are collinear, or no fewer than the rows. */
export function orthonormalise(regressors: Float64Array[]): Orthonormal | undefined {
  if (!(regressors[0]?.length > regressors.length)) return undefined;
  const columns: Float64Array[] = [];
  const triangle: Float64Array[] = [];
  for (const regressor of regressors) {
    const column = regressor.slice();
    const loadings = new Float64Array(regressors.length);
    columns.forEach((earlier, index) => {
      loadings[index] = dot(earlier, column);
      addMultiple(column, -loadings[index], earlier);
    });
    const squaredNorm = dot(column, column);
    if (!(squaredNorm > COLLINEAR * dot(regressor, regressor))) return undefined;
    const norm = Math.sqrt(squaredNorm);
    loadings[columns.length] = norm;
    for (let row = 0; row < column.length; row++) column[row] /= norm;
    columns.push(column);
    triangle.push(loadings);
  }
  return { columns, triangle };
}

/** Writes Σ weights[k] × columns[k]. It takes four columns a pass, for speed. */
function combine(target: Float64Array, columns: Float64Array[], weights: Float64Array): void {
  target.fill(0);
  let k = 0;
  for (; k + 3 < columns.length; k += 4) {
    const a = columns[k];
    const b = columns[k + 1];
    const c = columns[k + 2];
    const d = columns[k + 3];
    const weightA = weights[k];
    const weightB = weights[k + 1];
    const weightC = weights[k + 2];
    const weightD = weights[k + 3];
    for (let row = 0; row < target.length; row++) {
      target[row] += weightA * a[row] + weightB * b[row] + weightC * c[row] + weightD * d[row];
    }
  }
  for (; k < columns.length; k++) addMultiple(target, weights[k], columns[k]);
}

/** The least-squares fit of the response. */
export function project({ columns }: Orthonormal, response: Float64Array): Float64Array {
  const fitted = new Float64Array(response.length);
  combine(
    fitted,
    columns,
    Float64Array.from(columns, (column) => dot(column, response)),
  );
  return fitted;
}
