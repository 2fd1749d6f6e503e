import { largestEigenvalue } from "../../../kernels/largest-eigenvalue";
import { SlidingProducts } from "../../../kernels/sliding-products";
import { indices } from "../../../numerics/statistics";

/** The covariance matrix (divisor n) of complete columns over a moving range of rows, and the measures read from it. */
export class Covariances {
  private readonly size: number;
  private readonly sliding: SlidingProducts;
  private readonly matrix: Float64Array;
  private readonly correlations: Float64Array;
  private start = 0;
  private rows = 0;

  constructor(private readonly columns: Float64Array[]) {
    this.size = columns.length;
    this.sliding = new SlidingProducts(columns);
    [this.matrix, this.correlations] = [0, 1].map(() => new Float64Array(this.size ** 2));
  }

  moveTo(start: number, rows: number): void {
    [this.start, this.rows] = [start, rows];
    this.sliding.moveTo(start, start + rows);
    const { size, matrix } = this;
    const { products } = this.sliding;
    for (let first = 0; first < size; first++) {
      const line = (first + 1) * (size + 1) + 1;
      const mean = products[first + 1] / rows;
      for (let second = first; second < size; second++) {
        const covariance = (products[line + second] - mean * products[second + 1]) / rows;
        matrix[first * size + second] = matrix[second * size + first] = covariance;
      }
    }
  }

  /** The correlation matrix's largest eigenvalue over its trace. No column may be constant. */
  firstComponentShare(): number {
    const { size, matrix, correlations } = this;
    const scales = this.columns.map((_, bank) => 1 / Math.sqrt(matrix[bank * (size + 1)]));
    for (let first = 0, cell = 0; first < size; first++) {
      for (let second = 0; second < size; second++, cell++) {
        correlations[cell] = matrix[cell] * scales[first] * scales[second];
      }
    }
    return largestEigenvalue(correlations, size) / size;
  }

  /** The mean off the diagonal of the Ledoit–Wolf matrix. */
  meanShrunkCovariance(): number {
    const { size, matrix } = this;
    let total = 0;
    for (let first = 1; first < size; first++) {
      for (let second = 0; second < first; second++) total += matrix[first * size + second];
    }
    return ((1 - this.shrinkage()) * 2 * total) / (size * (size - 1));
  }

  shrunk(): { covariance: number[][]; shrinkage: number } {
    const banks = indices(this.size);
    const [shrinkage, target] = [this.shrinkage(), this.meanVariance()];
    const entry = (first: number, second: number): number =>
      (1 - shrinkage) * this.matrix[first * this.size + second] + (first === second ? shrinkage * target : 0);
    return { covariance: banks.map((first) => banks.map((second) => entry(first, second))), shrinkage };
  }

  private meanVariance(): number {
    let trace = 0;
    for (let bank = 0; bank < this.size; bank++) trace += this.matrix[bank * (this.size + 1)];
    return trace / this.size;
  }

  /** Ledoit and Wolf (2004): the sample matrix's estimation error over its squared distance from the scaled identity. */
  private shrinkage(): number {
    const { size, matrix, start, rows } = this;
    let squaredNorm = 0;
    for (let cell = 0; cell < matrix.length; cell++) squaredNorm += matrix[cell] * matrix[cell];
    const squaredLengths = new Float64Array(rows);
    for (let bank = 0; bank < size; bank++) {
      const column = this.columns[bank];
      const mean = this.sliding.mean(bank + 1);
      for (let row = 0; row < rows; row++) {
        const deviation = column[start + row] - mean;
        squaredLengths[row] += deviation * deviation;
      }
    }
    let fourthPowers = 0;
    for (let row = 0; row < rows; row++) fourthPowers += squaredLengths[row] * squaredLengths[row];
    const error = (fourthPowers / rows - squaredNorm) / rows;
    const distance = squaredNorm - size * this.meanVariance() ** 2;
    return distance > 0 ? Math.max(0, Math.min(1, error / distance)) : 0;
  }
}
