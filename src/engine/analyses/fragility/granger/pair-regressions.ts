import { clearMissing, pickRows, type Panel } from "../../../data/panel";
import { makeRobust } from "../../../kernels/robust-pairs";
import { SlidingProducts } from "../../../kernels/sliding-products";
import { indices } from "../../../numerics/statistics";
import { counted, listInWords } from "../../../words";
import type { LinkRule } from "./settings";

export type Columns = Pick<Panel, "names" | "columns">;

/** A variable counts as explained once no more than this share of its sum of squares is left. */
const COLLINEAR = 1e-10;
/** Keeps the statistic of a perfect fit finite. */
const LEAST_RESIDUAL = 1e-15;

/**
 * Every bank's regression on a constant, the controls, its own lag and one other bank's lag, all read from one
 * cross-product matrix with the controls partialled out (Frisch, Waugh and Lovell). Matrices are flat, `[receiver][source]`.
 */
export class PairRegressions {
  /** NaN on the diagonal and for dropped pairs. */
  readonly squaredT: Float64Array;
  readonly slopes: Float64Array;
  readonly loadings: Float64Array;
  readonly squares: Float64Array;
  rows = 0;
  degrees = 0;
  tested = 0;
  private readonly variables: Float64Array[];
  private readonly sliding: SlidingProducts;
  private readonly partial: Float64Array;
  private readonly firstLag: number;

  /** @param exactFrom Robust squared statistics under this are only known to be under it. */
  constructor(
    private readonly banks: Columns,
    private readonly controls: Columns,
    private readonly test: LinkRule["test"],
    private readonly exactFrom = 0,
  ) {
    const today = (column: Float64Array): Float64Array => column.subarray(1);
    const regressors = [...controls.columns.map(today), ...banks.columns];
    this.variables = [...regressors, ...banks.columns.map(today)];
    this.sliding = new SlidingProducts(this.variables, regressors.length);
    this.partial = new Float64Array(this.sliding.products.length);
    this.firstLag = 1 + controls.names.length;
    [this.squaredT, this.slopes, this.loadings, this.squares] = indices(4).map(
      () => new Float64Array(banks.names.length ** 2),
    );
  }

  /** Fits the `length` rows from `start`, of which the first serves only as a lag. Returns why, if no pair can be tested. */
  fit(start: number, length: number): string | undefined {
    this.sliding.moveTo(start, start + length - 1);
    this.rows = this.sliding.square(0);
    this.degrees = this.rows - this.firstLag - 2;
    this.tested = 0;
    this.squaredT.fill(NaN);
    this.slopes.fill(NaN);
    if (this.degrees < 1) {
      const which = this.rows < length - 1 ? "dates with every control" : "dates";
      return `there are too few ${which} for ${counted(this.firstLag + 2, "regressor")}`;
    }
    const fault = this.partialOutControls();
    if (fault) return fault;
    for (let receiver = 0; receiver < this.banks.names.length; receiver++) this.testSources(receiver);
    if (this.tested === 0) return this.whyDropped().join("; ");
    if (this.test === "robust")
      makeRobust(this, this.completeRows(start, length - 1), this.firstLag - 1, this.exactFrom);
  }

  /** The reasons for the pairs that the last fit left untested. */
  whyDropped(): string[] {
    const { names } = this.banks;
    if (this.tested === names.length * (names.length - 1)) return [];
    const isIdle = names.map((_, bank) => Number.isNaN(this.ownResidual(bank)));
    const isTwin = (bank: number): boolean =>
      names.some(
        (_, other) => other !== bank && !isIdle[other] && Number.isNaN(this.slopes[bank * names.length + other]),
      );
    const idle = names.filter((_, bank) => isIdle[bank]);
    const twins = names.filter((_, bank) => !isIdle[bank] && isTwin(bank));
    const flat = idle.length > 1 ? "are flat, or move" : "is flat, or moves";
    return [
      ...(idle.length > 0 ? [`${listInWords(idle)} ${flat} only with the other regressors`] : []),
      ...(twins.length > 0 ? [`the returns of ${listInWords(twins)} are collinear`] : []),
    ];
  }

  private completeRows(start: number, count: number): Float64Array[] {
    const all = this.variables.map((column) => column.subarray(start, start + count));
    if (this.rows === count) return all;
    const complete = new Uint8Array(count).fill(1);
    for (const column of all) clearMissing(complete, column);
    const rows = indices(count).filter((row) => complete[row]);
    return all.map((column) => pickRows(column, rows));
  }

  private partialOutControls(): string | undefined {
    const { partial, sliding, firstLag } = this;
    const { size } = sliding;
    const firstResponse = firstLag + this.banks.names.length;
    partial.set(sliding.products);
    for (let pivot = 0; pivot < firstLag; pivot++) {
      const source = pivot * size;
      if (this.isExplained(pivot, partial[source + pivot])) {
        return `the control ${this.controls.names[pivot - 1]} is constant or collinear with the other controls`;
      }
      for (let first = pivot + 1; first < size; first++) {
        const factor = partial[source + first] / partial[source + pivot];
        const line = first * size;
        const end = first < firstResponse ? size : first + 1;
        for (let second = first; second < end; second++) partial[line + second] -= factor * partial[source + second];
      }
    }
  }

  private isExplained(variable: number, remainder: number): boolean {
    return !(remainder > COLLINEAR * this.sliding.square(variable));
  }

  /** The bank's residual sum of squares without any source; NaN if it or its lag is wholly explained. */
  private ownResidual(bank: number): number {
    const { partial } = this;
    const { size } = this.sliding;
    const lag = this.firstLag + bank;
    const response = lag + this.banks.names.length;
    const lagSquare = partial[lag * size + lag];
    const residual = partial[response * size + response] - partial[lag * size + response] ** 2 / lagSquare;
    return this.isExplained(lag, lagSquare) || this.isExplained(response, residual) ? NaN : residual;
  }

  private testSources(receiver: number): void {
    const residual = this.ownResidual(receiver);
    if (Number.isNaN(residual)) return;
    const { partial, firstLag, degrees, squaredT, slopes, loadings, squares } = this;
    const { size } = this.sliding;
    const count = this.banks.names.length;
    const own = firstLag + receiver;
    const response = own + count;
    const inverseOwnSquare = 1 / partial[own * size + own];
    const ownSlope = partial[own * size + response] * inverseOwnSquare;
    for (let source = 0; source < count; source++) {
      const other = firstLag + source;
      const overlap = other < own ? partial[other * size + own] : partial[own * size + other];
      const square = partial[other * size + other] - overlap * overlap * inverseOwnSquare;
      if (source === receiver || this.isExplained(other, square)) continue;
      const product = partial[other * size + response] - overlap * ownSlope;
      const slope = product / square;
      const explained = slope * product;
      slopes[receiver * count + source] = slope;
      loadings[receiver * count + source] = overlap * inverseOwnSquare;
      squares[receiver * count + source] = square;
      squaredT[receiver * count + source] =
        (degrees * explained) / Math.max(residual - explained, LEAST_RESIDUAL * residual);
      this.tested++;
    }
  }
}
