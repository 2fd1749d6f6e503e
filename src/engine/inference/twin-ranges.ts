import { indices } from "../numerics/statistics";
import { CLAIM_LEVEL, exceedanceP } from "./claims";
import { summariseFloor, type NoiseFloor } from "./noise-floor";

/** What the market alone would give. */
export interface TwinRange extends NoiseFloor {
  /** Whether the data top 95% of the twins, counting themselves as one. It describes, and is no claim. */
  above: boolean;
}

/** The same for each of several dates. */
export type TwinBands = { [Key in keyof TwinRange]: TwinRange[Key][] };

export function rangeOfTwins(observed: number, draws: number[]): TwinRange {
  return { ...summariseFloor(draws), above: Number.isFinite(observed) && exceedanceP(observed, draws) <= CLAIM_LEVEL };
}

/** `draws` is `[twin][date]`. */
export function bandsOfTwins(observed: ArrayLike<number>, draws: ArrayLike<number>[]): TwinBands {
  const ranges = Array.from(observed, (value, at) =>
    rangeOfTwins(
      value,
      draws.map((draw) => draw[at]),
    ),
  );
  const list = <Key extends keyof TwinRange>(key: Key): TwinRange[Key][] => ranges.map((range) => range[key]);
  return { mean: list("mean"), low: list("low"), high: list("high"), above: list("above") };
}

/** Neighbouring windows share nearly all their rows, so twins are measured in a few a window's length, and in the last. */
export function twinWindows(
  count: number,
  { length, step }: { length: number; step: number },
  perLength: number,
): number[] {
  const stride = Math.ceil(length / perLength / step);
  return indices(count).filter((window) => (count - 1 - window) % stride === 0);
}
