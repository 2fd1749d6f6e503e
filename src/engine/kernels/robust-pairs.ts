import builds from "./compiled/robust-pairs";
import { lazyKernel } from "./kernel";

type Routine = (...pointersAndSizes: number[]) => void;
const kernel = lazyKernel<Record<"partialOut" | "robustSquares", Routine>>(builds);

/** Flat, `[receiver][source]`. The source's regressor is its lag less `loadings` times the receiver's, net of the controls. */
export interface PairFits {
  /** NaN for a pair that is not tested. */
  slopes: Float64Array;
  loadings: Float64Array;
  /** That regressor's sum of squares. */
  squares: Float64Array;
  squaredT: Float64Array;
}

/**
 * Replaces each tested pair's squared t statistic by that with HC3 errors (MacKinnon and White 1985).
 * `variables` holds the controls, the banks' lags and their responses, with no value missing.
 * A statistic under `exactFrom` is only known to be under it, which takes a quarter of the work.
 */
export function makeRobust(fits: PairFits, variables: Float64Array[], controls: number, exactFrom: number): void {
  const { exports, allocate } = kernel();
  const rows = variables[0].length;
  // The loops take rows in pairs, so an odd column ends in a zero.
  const stride = rows + (rows % 2);
  const cells = fits.slopes.length;
  const sizes = { slopes: cells, loadings: cells, squares: cells, squaredT: cells };
  const regions = allocate({ ...sizes, columns: (1 + variables.length) * stride, sharedRoom: stride, room: stride });
  for (const key of Object.keys(sizes) as (keyof PairFits)[]) regions[key].set(fits[key]);
  const { columns, sharedRoom, room, slopes, loadings, squares, squaredT } = regions;
  columns.fill(1, 0, rows);
  variables.forEach((values, at) => columns.set(values, (1 + at) * stride));
  exports.partialOut(columns.byteOffset, sharedRoom.byteOffset, 1 + controls, 1 + variables.length, rows, 8 * stride);
  const lags = columns.subarray((1 + controls) * stride);
  const places = [squaredT, slopes, loadings, squares, lags, sharedRoom, room].map(({ byteOffset }) => byteOffset);
  exports.robustSquares(...places, (variables.length - controls) / 2, rows, 8 * stride, exactFrom);
  fits.squaredT.set(squaredT);
}
