import { MOST_ROOT_TERMS, squareRootTerms } from "./square-root-terms";
import { systemStride, varKernel } from "./var-kernel";

type Region = "parts" | "correlationSystem" | "root" | "rootRows" | "rootRoom";
export type RSquaredRegions = Record<Region, Float64Array>;

interface Layout {
  /** The responses, which are the last of `size` variables. */
  count: number;
  size: number;
  stride: number;
}

/** The least share of a variable's variance that the others must leave. */
const SINGULAR = 1e-10;

export function rSquaredRoom({ count, size, stride }: Layout): Record<Region, number> {
  return {
    parts: count * stride,
    correlationSystem: 2 * size * stride,
    root: size * stride,
    rootRows: count * MOST_ROOT_TERMS * stride,
    rootRoom: (size + 1) * stride,
  };
}

/**
 * From the centred cross-products in the upper triangle of `work`, fills a row of `parts` for each response with every
 * variable's part of its R². Returns the first variable that the earlier ones explain exactly, or -1.
 */
export function splitRSquared(
  regions: RSquaredRegions & Record<"work" | "floors", Float64Array>,
  { count, size, stride }: Layout,
): number {
  const { work, floors, parts, correlationSystem: system, root, rootRows, rootRoom } = regions;
  const routines = varKernel().exports;
  const scales = floors.map((floor, row) => (work[row * stride + row] > floor ? work[row * stride + row] ** -0.5 : 0));
  if (scales.includes(0)) return scales.indexOf(0);
  for (let row = 0; row < size; row++) {
    for (let column = row; column < size; column++) {
      work[column * stride + row] = work[row * stride + column] *= scales[row] * scales[column];
    }
  }
  floors.fill(SINGULAR);
  const wide = systemStride(size);
  const invert = (shift: number): number =>
    routines.invert(system.byteOffset, 8 * wide, work.byteOffset, 8 * stride, size, shift, floors.byteOffset);
  const failed = invert(0);
  if (failed >= 0) return failed;

  let trace = 0;
  for (let row = 0; row < size; row++) trace += system[row * wide + size + row];
  for (let bank = 0, own = size - count; bank < count; bank++, own++) {
    const line = own * wide + size;
    for (let other = 0; other < size; other++)
      parts[bank * stride + other] = -system[line + other] / system[line + own];
    parts[bank * stride + own] = 0;
  }

  // The traces of the matrix and of its inverse bound its eigenvalues, and those of every part of it.
  const terms = squareRootTerms(1 / trace, size);
  const [row, perBank] = [8 * stride, 8 * stride * terms.length];
  root.fill(0);
  terms.forEach(({ shift, weight }, term) => {
    invert(shift);
    const [kept, inverse] = [rootRows.byteOffset + term * row, system.byteOffset + 8 * size];
    routines.addRootTerm(root.byteOffset, kept, row, perBank, inverse, 8 * wide, size, count, shift, weight);
  });
  for (let bank = 0; bank < count; bank++) {
    const [slopes, kept] = [parts.byteOffset + bank * row, rootRows.byteOffset + bank * perBank];
    routines.splitRSquared(slopes, root.byteOffset, kept, rootRoom.byteOffset, row, size, terms.length);
    parts[bank * stride + size - count + bank] = 0;
  }
  return -1;
}
