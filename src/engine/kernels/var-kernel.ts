import builds from "./compiled/autoregression";
import { lazyKernel } from "./kernel";

type Moments = "accumulate" | "accumulateWeighted" | "slide" | "centre";
type Stability = "lingeringShare" | "growthRate";
type Shares = "impact" | "followResponses" | "decompose" | "splitBands" | "addRootTerm" | "splitRSquared";
type Routine = Moments | Stability | Shares | "factor" | "invert" | "regress" | "elasticNet";

export const varKernel = lazyKernel<Record<Routine, (...pointersAndSizes: number[]) => number>>(builds);

export const roundUpToFour = (count: number): number => (count + 3) & ~3;

/** Numbers in a row of the system that `invert` solves. */
export const systemStride = (size: number): number => roundUpToFour(2 * size) + 4;
