/**
 * Many short rows in one array, which crosses between threads far faster than as many lists.
 * In a result, the command line prints it as a list of rows, and a worker gives its memory away, so share that with nothing.
 */
export interface PackedMatrix {
  width: number;
  cells: Float64Array;
}

/** Filled with NaN. */
export function packedMatrix(height: number, width: number): PackedMatrix {
  return { width, cells: new Float64Array(height * width).fill(NaN) };
}

export function isPackedMatrix(value: unknown): value is PackedMatrix {
  return typeof value === "object" && value !== null && "width" in value && "cells" in value;
}

/** A view of the matrix's own memory. */
export function packedRow({ width, cells }: PackedMatrix, row: number): Float64Array {
  return cells.subarray(row * width, (row + 1) * width);
}

export function packedColumn({ width, cells }: PackedMatrix, column: number): Float64Array {
  const values = new Float64Array(cells.length / width);
  for (let row = 0; row < values.length; row++) values[row] = cells[row * width + column];
  return values;
}

export function packedRows(matrix: PackedMatrix): Float64Array[] {
  return Array.from({ length: matrix.cells.length / matrix.width }, (_, row) => packedRow(matrix, row));
}
