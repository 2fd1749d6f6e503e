import { indices } from "../numerics/statistics";
import { fourierTerms } from "./fourier-terms";
import { jointRoom, jointShares, type JointRegions } from "./joint-shares";
import { rSquaredRoom, splitRSquared, type RSquaredRegions } from "./r-squared-parts";
import { roundUpToFour, systemStride, varKernel as kernel } from "./var-kernel";
import type { Decomposition, Design, VarShape } from "./var-shape";

export type { Decomposition, Design, VarShape };

type NetRegion = "penalties" | "netScratch" | "netSystem";
type BandRegion = "waves" | "bandOfWave" | "spectrum" | "bandTables";
type Region = "data" | "weights" | "moments" | "work" | "floors" | "responses" | "table" | "path" | "following";

const IMPACT_KINDS = { generalized: 0, unscaled: 1, cholesky: 2 };

/** Returned by the steps that can fail, which otherwise return the series at fault. */
export const SUCCESS = -1;

const SINGULAR = 1e-11;
const DIED_OUT_PERCENT = 0.05;
const STABILITY_STEPS = 100;

/** With fewer, computing the responses anew is as quick. */
const fewestSeriesToFollow = (horizon: number): number => 2 * (horizon + 12);

/** The median of five spaced values. One huge value would drag a mean away, and cost digits in windows without it. */
function typicalValue(column: Float64Array): number {
  return Float64Array.of(0.1, 0.3, 0.5, 0.7, 0.9)
    .map((share) => column[Math.floor(share * column.length)])
    .sort()[2];
}

/**
 * A VAR in the kernel's memory: `load`, `accumulate` or `slide`, `regress`, `decompose`, then read.
 * Only the newest workspace is valid, so finish with one before making another.
 */
export class VarWorkspace {
  private readonly routines = kernel().exports;
  private readonly regions: Record<Region | NetRegion | BandRegion, Float64Array> & JointRegions & RSquaredRegions;
  /** Variables in a regression row: the lags, oldest first, then the responses. */
  private readonly size: number;
  private readonly regressors: number;
  /** Numbers in a row of `moments` and `work`, and in a row of `responses` and `table`. */
  private readonly stride: number;
  private readonly width: number;
  /** How many decompositions reused the last one's responses. */
  followed = 0;
  private firstRow = 0;
  private equations = 0;
  private resampled = false;
  private lastHorizon = 0;

  constructor(readonly shape: VarShape) {
    const { seriesCount, rowCount, lags, horizon, penalised, consecutive, bands, approach } = shape;
    const follows =
      consecutive && !approach && lags === 1 && horizon > 1 && seriesCount >= fewestSeriesToFollow(horizon);
    this.regressors = lags * seriesCount;
    this.size = this.regressors + seriesCount;
    this.stride = roundUpToFour(this.size) + 4;
    this.width = roundUpToFour(seriesCount);
    const block = seriesCount * this.width;
    const { waves, bandOfWave } = fourierTerms(horizon, bands ?? []);
    this.regions = kernel().allocate({
      data: rowCount * seriesCount,
      weights: rowCount,
      moments: (this.size + 2) * this.stride,
      work: this.size * this.stride,
      floors: this.size,
      responses: horizon * block,
      table: block + 2 * this.width,
      path: this.size,
      following: follows ? 3 * block + (4 * horizon + 8) * this.width : 0,
      penalties: seriesCount,
      netScratch: penalised ? (this.size + 2 * seriesCount + 4) * this.stride : 0,
      netSystem: penalised ? (2 * this.regressors + 3) * this.stride : 0,
      waves: waves.length,
      bandOfWave: bandOfWave.length,
      spectrum: bands ? 4 * block : 0,
      bandTables: bands ? (bands.length + 1) * block : 0,
      ...jointRoom(this.isJoint ? seriesCount : 0, horizon),
      ...rSquaredRoom({ count: seriesCount, size: this.size, stride: approach === "r-squared" ? this.stride : 0 }),
    });
    this.regions.waves.set(waves);
    this.regions.bandOfWave.set(bandOfWave);
  }

  /** Takes `rowCount` values of each series, centred to keep the cross-products accurate. */
  load(columns: Float64Array[]): void {
    const { data } = this.regions;
    const count = columns.length;
    for (let series = 0; series < count; series++) {
      const column = columns[series];
      const centre = typicalValue(column);
      for (let row = 0; row < column.length; row++) data[row * count + series] = column[row] - centre;
    }
  }

  /** Sets the window to `length` rows from `firstRow`, lags included. */
  accumulate(firstRow: number, length: number): void {
    this.firstRow = firstRow;
    this.resampled = false;
    this.equations = length - this.shape.lags;
    const { byteOffset } = this.regions.moments;
    const step = 8 * this.shape.seriesCount;
    this.routines.accumulate(byteOffset, 8 * this.stride, this.size, this.rowAddress(firstRow), step, this.equations);
  }

  /** Replaces the window by a draw of as many of its regression rows, numbered from 0. */
  resample(rows: Int32Array): void {
    const { moments, weights, work } = this.regions;
    weights.fill(0);
    for (let draw = 0; draw < rows.length; draw++) weights[rows[draw]]++;
    this.resampled = true;
    const layout = [8 * this.stride, this.size, this.rowAddress(this.firstRow), 8 * this.shape.seriesCount];
    this.routines.accumulateWeighted(
      moments.byteOffset,
      ...layout,
      this.equations,
      weights.byteOffset,
      work.byteOffset,
    );
  }

  /** Moves the window forward to start at `firstRow`. */
  slide(firstRow: number): void {
    const { byteOffset } = this.regions.moments;
    let accurate = !this.resampled && 4 * (firstRow - this.firstRow) < this.equations;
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

  /** Fits the window by the elastic net, with one penalty, one for each equation, or BIC's. */
  regressPenalised(mix: number, penalty: number | number[] | "bic"): number {
    const { work, floors, penalties, netScratch, netSystem } = this.regions;
    if (Array.isArray(penalty)) penalties.set(penalty);
    else penalties.fill(penalty === "bic" ? -1 : penalty);
    this.centre(0);
    const sizes = [8 * this.stride, this.regressors, this.shape.seriesCount, this.equations];
    const room = [penalties, netScratch, netSystem].map(({ byteOffset }) => byteOffset);
    return this.routines.elasticNet(work.byteOffset, floors.byteOffset, ...sizes, mix, ...room);
  }

  /** Each equation's penalty in the last `regressPenalised`. */
  penalties(): number[] {
    return [...this.regions.penalties];
  }

  /** An equation's fitted slopes, oldest lag first. */
  slopes(equation: number): number[] {
    return indices(this.regressors).map((row) => this.regions.work[row * this.stride + this.regressors + equation]);
  }

  /** For an estimator that needs the rows themselves. It hands its fit back through `adopt`. */
  design(): Design {
    const { data, weights } = this.regions;
    const { seriesCount } = this.shape;
    const weightOf = (row: number): number => (this.resampled ? weights[row] : 1);
    const rows = indices(this.equations).filter((row) => weightOf(row) > 0);
    const constant = Float64Array.from(rows.map(weightOf));
    const columns = indices(this.size).map((variable) => {
      const column = new Float64Array(rows.length);
      const first = this.firstRow * seriesCount + variable;
      for (let at = 0; at < rows.length; at++) column[at] = constant[at] * data[first + rows[at] * seriesCount];
      return column;
    });
    return { regressors: [constant, ...columns.slice(0, this.regressors)], responses: columns.slice(this.regressors) };
  }

  /** Takes an equation's slopes, and its residuals' cross-products with those of the equations up to it. */
  adopt(equation: number, slopes: ArrayLike<number>, crossProducts: number[]): void {
    const { work } = this.regions;
    const column = this.regressors + equation;
    for (let row = 0; row < this.regressors; row++) work[row * this.stride + column] = slopes[row];
    crossProducts.forEach((value, other) => {
      const row = this.regressors + other;
      work[row * this.stride + column] = work[column * this.stride + row] = value;
    });
  }

  /** Takes a whole model, row by row: N × Np slopes with the nearest lag first, and the N × N covariance. */
  adoptModel(slopes: ArrayLike<number>, covariance: ArrayLike<number>): void {
    const { regressors, stride } = this;
    const { work, floors } = this.regions;
    const count = this.shape.seriesCount;
    for (let equation = 0, column = regressors; equation < count; equation++, column++) {
      for (let at = 0; at < regressors; at++) {
        work[(regressors - count - at + 2 * (at % count)) * stride + column] = slopes[equation * regressors + at];
      }
      for (let row = 0; row < count; row++)
        work[(regressors + row) * stride + column] = covariance[row * count + equation];
      floors[column] = SINGULAR * covariance[equation * count + equation];
    }
    this.equations = 1;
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

  /** Decomposes the fitted model's forecast-error variance. Joint approaches and `cholesky` can fail; nothing can follow the latter. */
  decompose(decomposition: Decomposition, horizon = this.shape.horizon): number {
    const { work, floors, responses, following } = this.regions;
    const [stride, width] = [8 * this.stride, 8 * this.width];
    const covariance = work.byteOffset + this.regressors * (8 + stride);
    const floorsAt = floors.byteOffset + 8 * this.regressors;
    const kind = IMPACT_KINDS[decomposition];
    const count = this.shape.seriesCount;
    const follows = following.length > 0 && decomposition !== "cholesky" && horizon === this.shape.horizon;
    if (this.isJoint) {
      const system = [this.regions.covarianceSystem.byteOffset, 8 * systemStride(count)];
      const singular = this.routines.invert(...system, covariance, stride, count, 0, floorsAt);
      if (singular >= 0) return singular;
    }
    const impactAt = (follows ? following : responses).byteOffset;
    const failed = this.routines.impact(impactAt, width, covariance, stride, floorsAt, count, kind);
    if (failed >= 0) return failed;
    const model = [
      work.byteOffset + 8 * this.regressors,
      stride,
      count,
      horizon,
      Number(decomposition === "generalized"),
    ];
    const areKnown = follows && this.routines.followResponses(responses.byteOffset, width, ...model, impactAt) !== 0;
    if (areKnown) this.followed++;
    this.decomposeAgain(horizon, areKnown);
    return SUCCESS;
  }

  /** Repeats the last decomposition at a horizon up to the shape's. */
  decomposeAgain(horizon: number, knowsResponses = false): void {
    const { work, responses, table } = this.regions;
    const { seriesCount: count, lags } = this.shape;
    const [stride, width] = [8 * this.stride, 8 * this.width];
    const slopes = work.byteOffset + 8 * this.regressors;
    this.lastHorizon = horizon;
    this.routines.decompose(
      table.byteOffset,
      responses.byteOffset,
      width,
      slopes,
      stride,
      count,
      lags,
      horizon,
      Number(knowsResponses),
    );
  }

  /** After a generalized `decompose`, the percentage of each series' variance that all the others explain together. */
  explainedJointly(): number[] {
    const { work } = this.regions;
    const { seriesCount, lags } = this.shape;
    const deviations = indices(seriesCount).map((at) => Math.sqrt(work[(this.regressors + at) * (this.stride + 1)]));
    const slopes = work.byteOffset + 8 * this.regressors;
    return jointShares(this.regions, deviations, { slopes, stride: 8 * this.stride, lags, horizon: this.lastHorizon });
  }

  /** In place of `regress` and `decompose`. Fails at a series that the others explain exactly. */
  splitRSquared(): number {
    const count = this.shape.seriesCount;
    this.centre(0);
    const failed = splitRSquared(this.regions, { count, size: this.size, stride: this.stride });
    return failed < 0 ? SUCCESS : failed % count;
  }

  /** After `splitRSquared`, the percentage of the receiver's variance that the source explains from `lag` rows back. */
  partOfRSquared(receiver: number, source: number, lag: number): number {
    return 100 * this.regions.parts[receiver * this.stride + this.regressors - lag * this.shape.seriesCount + source];
  }

  /** After `decompose`, the impulse responses in the series' units, laid out as `[step][receiver][source]`. */
  responses(decomposition: Decomposition): Float64Array {
    const { seriesCount: count, horizon } = this.shape;
    const { responses } = this.regions;
    // The kernel works with cross-products, which are not divided by the number of rows.
    const scale = this.equations ** (decomposition === "unscaled" ? -1 : -0.5);
    const cellAt = (at: number): number => responses[Math.floor(at / count) * this.width + (at % count)];
    return new Float64Array(horizon * count * count).map((_, at) => scale * cellAt(at));
  }

  /** After `decompose`, the table's part in each frequency band, shortest first. Rows last until the next call. */
  bandTables(): Float64Array[][] {
    const { bandTables, table, responses, spectrum, waves, bandOfWave } = this.regions;
    const { seriesCount: count, horizon, bands } = this.shape;
    if (!bands) return [];
    const places = [bandTables, table, responses, spectrum, waves, bandOfWave].map(({ byteOffset }) => byteOffset);
    this.routines.splitBands(...places, bandOfWave.length, bands.length + 1, 8 * this.width, count, horizon);
    const rowOf = (row: number): Float64Array => bandTables.subarray(row * this.width, row * this.width + count);
    return indices(bands.length + 1).map((band) => indices(count).map((receiver) => rowOf(band * count + receiver)));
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

  /** After `decompose` at the shape's horizon. Responses that have died out by then spare the search for a root. */
  isStable(): boolean {
    if (this.shape.approach === "r-squared") return true;
    const { table, responses } = this.regions;
    const { seriesCount, lags, horizon } = this.shape;
    const width = 8 * this.width;
    const share = this.routines.lingeringShare(
      table.byteOffset,
      responses.byteOffset,
      width,
      seriesCount,
      lags,
      horizon,
    );
    return share < DIED_OUT_PERCENT || this.spectralRadius(STABILITY_STEPS) < 1;
  }

  private get isJoint(): boolean {
    return this.shape.approach === "joint" || this.shape.approach === "extended-joint";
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
