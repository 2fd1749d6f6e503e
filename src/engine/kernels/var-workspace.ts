import { indices, mean } from "../numerics/statistics";
import bytes from "./compiled/autoregression";
import { lazyKernel } from "./kernel";

type Routine = "accumulate" | "slide" | "centre" | "factor" | "regress" | "impact" | "decompose" | "growthRate";
const kernel = lazyKernel<Record<Routine, (...pointersAndSizes: number[]) => number>>(bytes);

const IMPACT_KINDS = { generalized: 0, unscaled: 1, cholesky: 2 };
export type Decomposition = keyof typeof IMPACT_KINDS;

/** Returned by the steps that can fail, which otherwise return the series at fault. */
export const SUCCESS = -1;

export interface VarShape {
  seriesCount: number;
  rowCount: number;
  lags: number;
  horizon: number;
}

const roundUpToFour = (count: number): number => (count + 3) & ~3;

/**
 * A VAR in the kernel's memory: `load`, `accumulate` or `slide`, `regress`, `decompose`, then read.
 * Only the newest workspace is valid, so finish with one before making another.
 */
export class VarWorkspace {
  private readonly routines = kernel().exports;
  private readonly regions: Record<
    "data" | "moments" | "work" | "floors" | "responses" | "table" | "path",
    Float64Array
  >;
  /** Variables in a regression row: the lags, oldest first, then the responses. */
  private readonly size: number;
  private readonly regressors: number;
  /** Numbers in a row of `moments` and `work`, and in a row of `responses` and `table`. */
  private readonly stride: number;
  private readonly width: number;
  private firstRow = 0;
  private equations = 0;

  constructor(readonly shape: VarShape) {
    const { seriesCount, rowCount, lags, horizon } = shape;
    this.regressors = lags * seriesCount;
    this.size = this.regressors + seriesCount;
    this.stride = roundUpToFour(this.size) + 4;
    this.width = roundUpToFour(seriesCount);
    this.regions = kernel().allocate({
      data: rowCount * seriesCount,
      moments: (this.size + 2) * this.stride,
      work: this.size * this.stride,
      floors: this.size,
      responses: horizon * seriesCount * this.width,
      table: (seriesCount + 1) * this.width,
      path: this.size,
    });
  }

  /** Takes `rowCount` values of each series, centred to keep the cross-products accurate. */
  load(columns: Float64Array[]): void {
    const { data } = this.regions;
    const count = columns.length;
    for (let series = 0; series < count; series++) {
      const column = columns[series];
      const centre = mean(column);
      for (let row = 0; row < column.length; row++) data[row * count + series] = column[row] - centre;
    }
  }

  /** Sets the window to `length` rows from `firstRow`, lags included. */
  accumulate(firstRow: number, length: number): void {
    this.firstRow = firstRow;
    this.equations = length - this.shape.lags;
    const { byteOffset } = this.regions.moments;
    const step = 8 * this.shape.seriesCount;
    this.routines.accumulate(byteOffset, 8 * this.stride, this.size, this.rowAddress(firstRow), step, this.equations);
  }

  /** Moves the window forward to start at `firstRow`. */
  slide(firstRow: number): void {
    const { byteOffset } = this.regions.moments;
    let accurate = 4 * (firstRow - this.firstRow) < this.equations;
    for (; accurate && this.firstRow < firstRow; this.firstRow++) {
      const leaving = this.rowAddress(this.firstRow);
      const entering = this.rowAddress(this.firstRow + this.equations);
      accurate = this.routines.slide(byteOffset, 8 * this.stride, this.size, leaving, entering) !== 0;
    }
    if (!accurate) this.accumulate(firstRow, this.equations + this.shape.lags);
  }

  /** Fits the window by least squares. Fails at a series that the others explain exactly. */
  regress(): number {
    const { work, floors } = this.regions;
    const { seriesCount } = this.shape;
    this.centre(0);
    const failed = this.routines.regress(
      work.byteOffset,
      floors.byteOffset,
      8 * this.stride,
      this.regressors,
      seriesCount,
    );
    return failed < 0 ? SUCCESS : failed % seriesCount;
  }

  /** ln det of the maximum-likelihood residual covariance with only the nearest `lags` lags; NaN if it is singular. */
  logDeterminant(lags: number): number {
    const { work, floors } = this.regions;
    const { seriesCount } = this.shape;
    const size = (lags + 1) * seriesCount;
    this.centre(this.size - size);
    if (this.routines.factor(work.byteOffset, 8 * this.stride, size, size, floors.byteOffset) >= 0) return NaN;
    let total = 0;
    for (let row = size - seriesCount; row < size; row++) {
      total += Math.log(work[row * this.stride + row] ** 2 / this.equations);
    }
    return total;
  }

  /** Decomposes the fitted model's forecast-error variance. Only `cholesky` can fail. */
  decompose(decomposition: Decomposition): number {
    const { work, floors, responses, table } = this.regions;
    const { seriesCount: count, lags, horizon } = this.shape;
    const [stride, width] = [8 * this.stride, 8 * this.width];
    const slopes = work.byteOffset + 8 * this.regressors;
    const covariance = slopes + this.regressors * stride;
    const floorsAt = floors.byteOffset + 8 * this.regressors;
    const kind = IMPACT_KINDS[decomposition];
    const failed = this.routines.impact(responses.byteOffset, width, covariance, stride, floorsAt, count, kind);
    if (failed >= 0) return failed;
    this.routines.decompose(table.byteOffset, responses.byteOffset, width, slopes, stride, count, lags, horizon);
    return SUCCESS;
  }

  /** The percentage of the receiver's variance that comes from the source. */
  share(receiver: number, source: number): number {
    return this.regions.table[receiver * this.width + source];
  }

  /** The source's shares in every series, its own included. */
  columnSum(source: number): number {
    return this.share(this.shape.seriesCount, source);
  }

  table(): number[][] {
    const series = indices(this.shape.seriesCount);
    return series.map((receiver) => series.map((source) => this.share(receiver, source)));
  }

  /** The largest modulus among the VAR's roots: good to about 1/steps near or above 1, and rough well below. */
  spectralRadius(steps: number): number {
    const { work, path } = this.regions;
    const slopes = work.byteOffset + 8 * this.regressors;
    const { seriesCount, lags } = this.shape;
    return this.routines.growthRate(path.byteOffset, slopes, 8 * this.stride, seriesCount, lags, steps);
  }

  private centre(skipped: number): void {
    const { work, floors, moments } = this.regions;
    const stride = 8 * this.stride;
    this.routines.centre(
      work.byteOffset,
      floors.byteOffset,
      moments.byteOffset,
      stride,
      this.size,
      skipped,
      this.equations,
    );
  }

  private rowAddress(row: number): number {
    return this.regions.data.byteOffset + 8 * row * this.shape.seriesCount;
  }
}
