import { countPresent } from "../../../data/panel";
import { averageRanks, indices, mean } from "../../../numerics/statistics";

export const DECAY = 0.93;
/** The mean of a rank, about which correlations are taken. */
const CENTRE = 0.5;

/** Each value's rank over the number of values, so in (0, 1]. Ties share their mean rank. */
export function empiricalRanks(values: Float64Array): Float64Array {
  const count = countPresent(values);
  return Float64Array.from(averageRanks(values), (rank) => rank / count);
}

/**
 * Holló, Kremer and Lo Duca's (w∘s)′C(w∘s) with equal weights. The covariances start from those of the whole
 * sample. A date that lacks a sub-index has no value, and leaves them as they were.
 */
export function aggregate(subIndices: Float64Array[]): Float64Array {
  const isComplete = (row: number): boolean => subIndices.every((values) => !Number.isNaN(values[row]));
  const rows = indices(subIndices[0].length).filter(isComplete);
  const product = (i: number, j: number, row: number): number =>
    (subIndices[i][row] - CENTRE) * (subIndices[j][row] - CENTRE);
  const parts = indices(subIndices.length);
  let covariance = parts.map((i) => parts.map((j) => mean(rows.map((row) => product(i, j, row)))));
  const composite = new Float64Array(subIndices[0].length).fill(NaN);
  for (const row of rows) {
    covariance = covariance.map((earlier, i) =>
      earlier.map((old, j) => DECAY * old + (1 - DECAY) * product(i, j, row)),
    );
    let total = 0;
    for (const i of parts) {
      for (const j of parts) {
        const correlation = i === j ? 1 : covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]) || 0;
        total += subIndices[i][row] * correlation * subIndices[j][row];
      }
    }
    composite[row] = total / parts.length ** 2;
  }
  return composite;
}
