import { minimise, type Minimum } from "../../../numerics/optimiser";

export const MOST_PERSISTENCE = 0.9999;
/** The search ends this near a bound only if the optimum is on it. */
const ON_BOUND = 1e-8;

/**
 * A share is searched for as the squared sine of an angle. Unlike odds, that reaches 0 and 1, where these models'
 * optima often lie, and makes each an ordinary minimum.
 */
export const shareAt = (angle: number): number => Math.sin(angle) ** 2;
export const angleOf = (share: number): number => Math.asin(Math.sqrt(share));
export const shareSlope = (angle: number): number => Math.sin(2 * angle);
export const snapped = (value: number): number => (value < ON_BOUND ? 0 : value);

/** A loss comes with its slopes, since one pass over the rows gives both. */
export interface Loss {
  value: number;
  slopes: number[];
}

export function bestOf(lossAt: (point: number[]) => Loss, starts: number[][]): Minimum {
  let last: Loss;
  const objective = (point: number[]): number => (last = lossAt(point)).value;
  return starts
    .map((start) => minimise(objective, start, { gradient: () => last.slopes }))
    .reduce((best, found) => (found.value < best.value || Number.isNaN(best.value) ? found : best));
}

/** A logarithm costs more than the rest of a row, so terms are multiplied until their product nears the range's end. */
export const isFarFromOne = (product: number): boolean => product < 1e-150 || product > 1e150;
