import builds from "./compiled/cross-products";
import { lazyKernel } from "./kernel";

const kernel = lazyKernel<{ addCrossProducts(...pointersAndSizes: number[]): void }>(builds);

/** Fewer rows are not worth copying to the kernel, and more would not stay in the processor's cache. */
const BLOCK_ROWS = { fewest: 4, most: 256 };

/**
 * Once the squares about a column's mean fall this far below the peak of its sum of squares, rounding would begin to
 * show: either that left by departed rows, or that of a shift which no longer fits the rows.
 */
const DRIFT_LIMIT = 1e-4;

/**
 * The cross-products of a constant (variable 0) and some columns (variables 1, 2, …) over a moving range of rows.
 * Rows with a missing value are skipped. Each column is shifted by about its mean, which no slope or covariance feels.
 */
export class SlidingProducts {
  readonly size: number;
  /** Row-major; only the upper triangle may be read. Entry 0 is the number of rows. */
  readonly products: Float64Array;
  private readonly shifts: Float64Array;
  private readonly peaks: Float64Array;
  private readonly values: Float64Array;
  private start = 0;
  private end = 0;

  /** @param crossed Products between two columns past this many may not be read, though their squares may. */
  constructor(
    private readonly columns: Float64Array[],
    private readonly crossed = columns.length,
  ) {
    this.size = columns.length + 1;
    this.products = new Float64Array(this.size ** 2);
    [this.shifts, this.peaks, this.values] = [0, 1, 2].map(() => new Float64Array(this.size));
  }

  /** Rows `start` up to but not including `end`. */
  moveTo(start: number, end: number): void {
    const slides = start >= this.start && end >= this.end && start - this.start + end - this.end < end - start;
    if (slides) {
      this.addRows(this.end, end, 1);
      this.notePeaks();
      this.addRows(this.start, start, -1);
    }
    if (!slides || this.peaks.some((peak, variable) => this.variation(variable) < DRIFT_LIMIT * peak)) {
      this.rebuild(start, end);
    }
    [this.start, this.end] = [start, end];
  }

  mean(variable: number): number {
    return this.shifts[variable] + this.products[variable] / this.products[0];
  }

  square(variable: number): number {
    return this.products[variable * (this.size + 1)];
  }

  /** The sum of squares about the mean; for the constant, the number of rows. */
  private variation(variable: number): number {
    const [rows, total] = [this.products[0], this.products[variable]];
    return variable === 0 || rows === 0 ? rows : this.square(variable) - (total * total) / rows;
  }

  private notePeaks(): void {
    for (let variable = 0; variable < this.size; variable++) {
      this.peaks[variable] = Math.max(this.peaks[variable], this.square(variable));
    }
  }

  private rebuild(start: number, end: number): void {
    const rows: number[] = [];
    for (let row = start; row < end; row++) if (this.read(row, this.values, 0)) rows.push(row);
    this.columns.forEach((column, index) => {
      // Summed from the first value, so that a constant column is shifted to exactly zero.
      const first = rows.length > 0 ? column[rows[0]] : 0;
      let total = 0;
      for (const row of rows) total += column[row] - first;
      this.shifts[index + 1] = first + total / (rows.length || 1);
    });
    this.products.fill(0);
    this.peaks.fill(0);
    this.addRows(start, end, 1);
  }

  /** Writes a row's shifted variables into `target` from `offset` on. False if one is missing. */
  private read(row: number, target: Float64Array, offset: number): boolean {
    const { columns, shifts } = this;
    let total = (target[offset] = 1);
    for (let at = 1; at < shifts.length; at++) total += target[offset + at] = columns[at - 1][row] - shifts[at];
    return !Number.isNaN(total);
  }

  private addRows(start: number, end: number, sign: number): void {
    if (end - start < BLOCK_ROWS.fewest) {
      for (let row = start; row < end; row++) this.add(row, sign);
      return;
    }
    const { size, products } = this;
    const { exports, allocate } = kernel();
    const width = 4 * Math.ceil(size / 4);
    const { sums, block } = allocate({ sums: size * width, block: Math.min(end - start, BLOCK_ROWS.most) * width });
    for (let row = start; row < end;) {
      let count = 0;
      for (; row < end && count < BLOCK_ROWS.most; row++) if (this.read(row, block, count * width)) count++;
      exports.addCrossProducts(sums.byteOffset, block.byteOffset, 8 * width, size, count);
    }
    for (let first = 0; first < size; first++) {
      for (let second = first; second < size; second++)
        products[first * size + second] += sign * sums[first * width + second];
    }
  }

  private add(row: number, sign: number): void {
    const { size, products, values, crossed } = this;
    if (!this.read(row, values, 0)) return;
    for (let first = 0; first < size; first++) {
      const factor = sign * values[first];
      const line = first * size;
      const end = first <= crossed ? size : first + 1;
      for (let second = first; second < end; second++) products[line + second] += factor * values[second];
    }
  }
}
