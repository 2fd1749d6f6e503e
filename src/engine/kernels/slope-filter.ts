import builds from "./compiled/time-varying";
import { lazyKernel } from "./kernel";

type Routines = Record<"update" | "isStable", (...pointersAndSizes: number[]) => number>;
type Region = "slopes" | "p" | "shocks" | "x" | "z" | "system" | "floors" | "power" | "spare";

const sharedKernel = lazyKernel<Routines>(builds);

/** Forgetting is kept as a factor, which spares a pass over P a row, until it grows this large. */
const MOST_INFLATION = 2 ** 64;

const roundUpToFour = (count: number): number => (count + 3) & ~3;

/** The Kalman filter of a VAR's slopes, in a kernel's memory. It holds one covariance P, and no past one. */
export class SlopeFilter {
  /** `count` rows of `size` slopes, nearest lag first. `update` changes them in place. */
  readonly slopes: Float64Array;
  /** Σ, `count` square. */
  readonly shocks: Float64Array;
  /** The row to be predicted, and its lags. */
  readonly x: Float64Array;
  readonly z: Float64Array;
  private readonly routines: Routines;
  private readonly regions: Record<Region, Float64Array>;
  private readonly size: number;
  private readonly strides: Record<"p" | "system" | "power", number>;
  private inflation = 1;

  /**
   * P starts as I ⊗ V, with V's upper triangle on both sides: forgetting would magnify any asymmetry.
   * Only the newest filter is valid, unless it `lasts`: that one has a memory of its own, and can wait while others run.
   */
  constructor(
    private readonly count: number,
    v: ArrayLike<number>[],
    lasts: boolean,
  ) {
    const kernel = (lasts ? lazyKernel<Routines>(builds) : sharedKernel)();
    const size = (this.size = v.length);
    const total = count * size;
    const p = roundUpToFour(total) + 4;
    this.strides = { p, system: roundUpToFour(count + 1) + p, power: roundUpToFour(size) };
    this.routines = kernel.exports;
    this.regions = kernel.allocate({
      ...{ slopes: total, p: total * p, shocks: count * count, x: count, z: size, floors: count },
      ...{ system: count * this.strides.system, power: size * this.strides.power, spare: size * this.strides.power },
    });
    ({ slopes: this.slopes, shocks: this.shocks, x: this.x, z: this.z } = this.regions);
    for (let first = 0; first < total; first += size) {
      for (let row = 0; row < size; row++) {
        for (let column = 0; column < size; column++)
          this.regions.p[(first + row) * p + first + column] = v[Math.min(row, column)][Math.max(row, column)];
      }
    }
  }

  /** Divides P by the factor. */
  forget(factor: number): void {
    this.inflation /= factor;
    if (this.inflation < MOST_INFLATION) return;
    const { p } = this.regions;
    for (let at = 0; at < p.length; at++) p[at] *= MOST_INFLATION;
    this.inflation /= MOST_INFLATION;
  }

  /** Learns from `x` and `z`. Returns the series at which the prediction's covariance is singular, or -1. */
  update(): number {
    const { slopes, p, shocks, x, z, system, floors } = this.regions;
    return this.routines.update(
      ...[slopes.byteOffset, p.byteOffset, 8 * this.strides.p, this.inflation],
      ...[shocks.byteOffset, x.byteOffset, z.byteOffset],
      ...[system.byteOffset, 8 * this.strides.system, floors.byteOffset, this.count, this.size],
    );
  }

  isStable(): boolean {
    const { slopes, power, spare } = this.regions;
    const places = [slopes.byteOffset, power.byteOffset, spare.byteOffset];
    return this.routines.isStable(...places, 8 * this.strides.power, this.count, this.size) !== 0;
  }
}
