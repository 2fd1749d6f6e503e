import { mean } from "../../../numerics/statistics";

const STRONGEST = 100;

/** The paper's cut: the mean of the 100 strongest links, or of all if there are fewer. NaN if there is none. */
export function thresholdOf(firstLag: Float64Array, linked: Uint8Array): number {
  const strengths = firstLag.filter((_, cell) => linked[cell]).sort();
  return mean(strengths.slice(-STRONGEST));
}
