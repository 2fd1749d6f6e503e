import { randomIndex, type Random } from "../numerics/random";

/** `rows` values from a random place in the column, wrapping round its end. */
export function rotated(column: Float64Array, random: Random, rows: number): Float64Array {
  const offset = randomIndex(random, column.length);
  const values = new Float64Array(rows);
  const head = column.subarray(offset, offset + rows);
  values.set(head);
  values.set(column.subarray(0, rows - head.length), head.length);
  return values;
}

/** Politis and Romano's stationary bootstrap: row numbers in circular blocks of geometric length. */
export function stationaryBootstrapRows(random: Random, rowCount: number, meanBlockLength: number): Int32Array {
  const rows = new Int32Array(rowCount);
  let row = 0;
  for (let index = 0; index < rowCount; index++) {
    row = index === 0 || random() * meanBlockLength < 1 ? randomIndex(random, rowCount) : (row + 1) % rowCount;
    rows[index] = row;
  }
  return rows;
}
