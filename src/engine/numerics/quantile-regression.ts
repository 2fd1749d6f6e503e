import { addMultiple, combine, orthonormalise } from "./orthonormal";
import { createRandom } from "./random";
import { dot } from "./statistics";

export interface QuantileFit {
  coefficients: number[];
  residuals: Float64Array;
  /** The minimised sum of residual × (quantile − 1[residual < 0]). */
  loss: number;
}

/**
 * Fits one response at one quantile, strictly between 0 and 1. `start` is the coefficients of a similar problem, such
 * as the previous window's; it changes only the time taken, unless several answers are equally good.
 * Undefined if the response has a missing value, or rounding keeps the search from ending.
 */
export type QuantileSolver = (
  response: Float64Array,
  quantile: number,
  start?: ArrayLike<number>,
) => QuantileFit | undefined;

/** Ties can make a simplex cycle, so the search sees the response jittered by this share of its size. The fit does not. */
const JITTER = 1e-10;
const FLAT_SLOPE = 1e-9;
const SMALLEST_PIVOT = 1e-10;
/** In place of a row number: this degree of freedom is not yet spent on passing through a row. */
const FREE = -1;

/**
 * The simplex method with Barrodale and Roberts' long steps. An optimal fit passes through as many rows as it has
 * coefficients. Each step lets go of one such row and moves along that edge for as long as the loss falls.
 */
class Simplex {
  /** The rows that the fit passes through. */
  private readonly basis: Int32Array;
  /** Moving the coefficients by edges[k] raises the fit by one at basis[k] and leaves it at the other basis rows. */
  private readonly edges: Float64Array[];
  private readonly residuals: Float64Array;
  /** The loss's slope in each residual: quantile above the fit, quantile − 1 below, 0 in the basis. */
  private readonly sides: Float64Array;
  /** Σ sides × row: the direction in which the rows outside the basis pull the coefficients. */
  private readonly pull: Float64Array;
  private readonly movement: Float64Array;
  private readonly distances: Float64Array;
  private readonly ahead: Int32Array;
  private readonly rowValues: Float64Array;
  private readonly jitter: Float64Array;
  private quantile = 0.5;

  constructor(private readonly columns: Float64Array[]) {
    const count = columns.length;
    const rowCount = columns[0].length;
    this.basis = new Int32Array(count);
    this.edges = columns.map(() => new Float64Array(count));
    this.pull = new Float64Array(count);
    this.rowValues = new Float64Array(count);
    this.residuals = new Float64Array(rowCount);
    this.sides = new Float64Array(rowCount);
    this.movement = new Float64Array(rowCount);
    this.distances = new Float64Array(rowCount);
    this.ahead = new Int32Array(rowCount);
    const random = createRandom(1);
    this.jitter = new Float64Array(rowCount).map(() => JITTER * (random() - 0.5));
  }

  /** The optimal coefficients on the orthonormal columns, searched from `start`. */
  solve(response: Float64Array, quantile: number, start: Float64Array): Float64Array | undefined {
    this.quantile = quantile;
    this.begin(response, start);
    const stepLimit = 1000 + 20 * (response.length + start.length);
    for (let step = 0; step < stepLimit; step++) {
      const edge = this.steepestEdge();
      if (edge === undefined) return this.throughBasis(response);
      if (!this.follow(edge)) return undefined;
    }
    return undefined;
  }

  private begin(response: Float64Array, start: Float64Array): void {
    const { basis, edges, residuals, sides, movement, columns, jitter, quantile } = this;
    basis.fill(FREE);
    edges.forEach((edge, k) => (edge.fill(0)[k] = 1));
    let size = 0;
    for (let row = 0; row < response.length; row++) size += Math.abs(response[row]);
    size = size / response.length || 1;
    combine(movement, columns, start);
    for (let row = 0; row < response.length; row++) {
      const residual = response[row] - movement[row];
      const isAdopted = Math.abs(residual) < 0.01 * JITTER * size && this.adopt(row);
      residuals[row] = isAdopted ? 0 : residual + size * jitter[row];
      sides[row] = isAdopted ? 0 : residuals[row] < 0 ? quantile - 1 : quantile;
    }
    columns.forEach((column, k) => (this.pull[k] = dot(column, sides)));
  }

  /** Puts a row that the starting fit already passes through into the basis, if it is independent of those there. */
  private adopt(row: number): boolean {
    if (!this.basis.includes(FREE)) return false;
    const values = this.read(row);
    let best = FREE;
    let largest = 1e-5 * Math.sqrt(dot(values, values));
    this.edges.forEach((edge, k) => {
      const pivot = this.basis[k] === FREE ? Math.abs(dot(edge, values)) / Math.sqrt(dot(edge, edge)) : 0;
      if (pivot > largest) [best, largest] = [k, pivot];
    });
    if (best !== FREE) this.exchange(best, row);
    return best !== FREE;
  }

  /** Free edges go first. Undefined at the optimum, where no edge leads down. */
  private steepestEdge(): number | undefined {
    const { basis, edges, pull, quantile } = this;
    const hasFree = basis.includes(FREE);
    let best: number | undefined;
    let steepest = -1;
    for (let k = 0; k < edges.length; k++) {
      if (hasFree && basis[k] !== FREE) continue;
      const gain = dot(pull, edges[k]);
      const descent = hasFree ? Math.abs(gain) : Math.max(gain - (1 - quantile), -gain - quantile);
      if (!hasFree && descent <= FLAT_SLOPE) continue;
      const steepness = (descent * descent) / dot(edges[k], edges[k]);
      if (steepness > steepest) {
        steepest = steepness;
        best = k;
      }
    }
    return best;
  }

  private follow(k: number): boolean {
    const { basis, residuals, sides, movement, distances, ahead, quantile } = this;
    const edge = this.edges[k];
    const gain = dot(this.pull, edge);
    const sign = gain < 0 ? -1 : 1;
    const leavingSide = basis[k] === FREE ? 0 : sign > 0 ? quantile - 1 : quantile;
    combine(movement, this.columns, edge);
    const smallest = SMALLEST_PIVOT * Math.sqrt(dot(edge, edge));
    let aheadCount = 0;
    for (let row = 0; row < residuals.length; row++) {
      if (sign * movement[row] * sides[row] > 0 && Math.abs(movement[row]) > smallest) {
        distances[row] = (sign * residuals[row]) / movement[row];
        ahead[aheadCount++] = row;
      }
    }
    if (aheadCount === 0) return false;
    const stop = this.findStop(aheadCount, Math.abs(gain) - Math.abs(leavingSide));
    const entering = ahead[stop];
    addMultiple(residuals, -sign * distances[entering], movement);
    for (let index = 0; index < stop; index++) {
      this.setSide(ahead[index], sides[ahead[index]] > 0 ? quantile - 1 : quantile);
    }
    if (basis[k] !== FREE) this.setSide(basis[k], leavingSide);
    this.setSide(entering, 0);
    residuals[entering] = 0;
    this.exchange(k, entering);
    return true;
  }

  /**
   * Crossing a row takes its |movement| off the descent. A weighted quickselect finds the row at which none is left,
   * and returns its place in `ahead`, with the rows crossed before it.
   */
  private findStop(aheadCount: number, descent: number): number {
    const { ahead, distances, movement } = this;
    let low = 0;
    let high = aheadCount - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const pivotRow = ahead[middle];
      const pivotDistance = distances[pivotRow];
      ahead[middle] = ahead[high];
      let split = low;
      let crossed = 0;
      for (let index = low; index < high; index++) {
        const row = ahead[index];
        if (distances[row] < pivotDistance) {
          ahead[index] = ahead[split];
          ahead[split++] = row;
          crossed += Math.abs(movement[row]);
        }
      }
      ahead[high] = ahead[split];
      ahead[split] = pivotRow;
      if (crossed >= descent && split > low) {
        high = split - 1;
      } else {
        descent -= crossed + Math.abs(movement[pivotRow]);
        if (descent <= 0) return split;
        low = split + 1;
      }
    }
    return high;
  }

  private read(row: number): Float64Array {
    for (let k = 0; k < this.columns.length; k++) this.rowValues[k] = this.columns[k][row];
    return this.rowValues;
  }

  private setSide(row: number, side: number): void {
    addMultiple(this.pull, side - this.sides[row], this.read(row));
    this.sides[row] = side;
  }

  private exchange(k: number, row: number): void {
    const values = this.read(row);
    const edge = this.edges[k];
    const pivot = dot(edge, values);
    for (let index = 0; index < edge.length; index++) edge[index] /= pivot;
    for (const other of this.edges) if (other !== edge) addMultiple(other, -dot(other, values), edge);
    this.basis[k] = row;
  }

  /** The second pass removes the rounding that the edges have gathered. */
  private throughBasis(response: Float64Array): Float64Array {
    const coefficients = new Float64Array(this.basis.length);
    for (let pass = 0; pass < 2; pass++) {
      this.basis.forEach((row, k) => {
        addMultiple(coefficients, response[row] - dot(this.read(row), coefficients), this.edges[k]);
      });
    }
    return coefficients;
  }
}

/**
 * Prepares regressors once for any number of responses and quantiles. No constant is added.
 * Undefined if they are collinear, have a missing value, or there are no more rows than regressors.
 */
export function quantileSolver(regressors: Float64Array[]): QuantileSolver | undefined {
  // Orthonormal columns make the search blind to the regressors' units and overlap.
  const design = orthonormalise(regressors);
  if (!design) return undefined;
  const { columns, triangle } = design;
  const simplex = new Simplex(columns);
  return (response, quantile, start) => {
    if (!(quantile > 0 && quantile < 1)) throw new RangeError(`A quantile lies between 0 and 1, not at ${quantile}.`);
    if (!Number.isFinite(dot(response, response))) return undefined;
    const origin = new Float64Array(columns.length);
    if (start?.length === columns.length && Number.isFinite(dot(start, start))) {
      triangle.forEach((loadings, k) => addMultiple(origin, start[k], loadings));
    } else {
      columns.forEach((column, k) => (origin[k] = dot(column, response)));
    }
    const solution = simplex.solve(response, quantile, origin);
    if (!solution) return undefined;

    const residuals = new Float64Array(response.length);
    combine(residuals, columns, solution);
    let loss = 0;
    for (let row = 0; row < residuals.length; row++) {
      residuals[row] = response[row] - residuals[row];
      loss += residuals[row] * (residuals[row] < 0 ? quantile - 1 : quantile);
    }
    const coefficients = new Array<number>(columns.length).fill(0);
    for (let k = columns.length - 1; k >= 0; k--) {
      coefficients[k] = solution[k] / triangle[k][k];
      addMultiple(solution, -coefficients[k], triangle[k]);
    }
    return { coefficients, residuals, loss };
  };
}

/** Koenker and Bassett's regression quantile, solved exactly. See `quantileSolver` for several on the same regressors. */
export function quantileRegression(
  regressors: Float64Array[],
  response: Float64Array,
  quantile: number,
  start?: ArrayLike<number>,
): QuantileFit | undefined {
  return quantileSolver(regressors)?.(response, quantile, start);
}
