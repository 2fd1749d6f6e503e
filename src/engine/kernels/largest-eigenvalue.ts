import { dot } from "../numerics/statistics";
import builds from "./compiled/lanczos";
import { lazyKernel } from "./kernel";

const kernel = lazyKernel<{ largestEigenvalue(...pointersAndSizes: number[]): number }>(builds);

let regions: Record<"cells" | "basis" | "diagonal" | "beside", Float64Array> | undefined;

/**
 * Of a positive semi-definite `size` × `size` matrix, stored by rows, by Lanczos' method.
 * Unlike power iteration it stays quick when no factor dominates.
 */
export function largestEigenvalue(matrix: Float64Array, size: number): number {
  const { exports, allocate } = kernel();
  const width = size + (size % 2);
  if (regions?.diagonal.length !== size) {
    regions = allocate({ cells: size * size, basis: (size + 1) * width, diagonal: size, beside: size + 1 });
    // Uneven, so that no symmetry of the matrix leaves it orthogonal to the leading eigenvector.
    const start = regions.diagonal.map((_, index) => 1 + 0.5 * Math.sin(1 + index * index));
    const length = Math.sqrt(dot(start, start));
    regions.basis.set(start.map((entry) => entry / length));
  }
  const { cells, basis, diagonal, beside } = regions;
  cells.set(matrix);
  const places = [cells, basis, diagonal, beside].map(({ byteOffset }) => byteOffset);
  return exports.largestEigenvalue(...places, size, 8 * width);
}
