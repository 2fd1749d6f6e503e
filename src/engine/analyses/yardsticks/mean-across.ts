/** On each date, the mean of the series that have a value. */
export function meanAcross(columns: Float64Array[]): Float64Array {
  const totals = new Float64Array(columns[0].length);
  const counts = new Float64Array(totals.length);
  for (const column of columns) {
    for (let row = 0; row < totals.length; row++) {
      if (Number.isNaN(column[row])) continue;
      totals[row] += column[row];
      counts[row]++;
    }
  }
  for (let row = 0; row < totals.length; row++) totals[row] /= counts[row];
  return totals;
}
