import type { Dataset } from "../src/engine/data/dataset";
import type { Limits } from "./report";

/**
 * One timed run of an analysis. Each file of `cases/` exports a list of these as its default.
 * Its limits hold in Chromium on two cores, as multiples of the baseline's time in the same run.
 */
export interface BenchCase extends Limits {
  name: string;
  analysis: string;
  settings: Record<string, unknown>;
  data(): Dataset;
  targetMegabytes?: number;
  aimMegabytes?: number;
  /** The best of this many is reported; 3 unless given. */
  runs?: number;
}

export const CASES: BenchCase[] = Object.values(
  import.meta.glob<BenchCase[]>("./cases/*.ts", { eager: true, import: "default" }),
).flat();

export async function bestTime({ runs = 3 }: BenchCase, run: () => Promise<unknown>): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < runs; round++) {
    const began = performance.now();
    await run();
    best = Math.min(best, performance.now() - began);
  }
  return best;
}
