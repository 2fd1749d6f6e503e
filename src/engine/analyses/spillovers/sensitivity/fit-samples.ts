import { rotated } from "../../../inference/resampling";
import { twinColumns, windowTwins, type TwinSource } from "../../../inference/twins";
import { SUCCESS } from "../../../kernels/var-workspace";
import { createRandom } from "../../../numerics/random";
import { defineTask } from "../../task";
import { marginsIn } from "../connectedness/approaches";
import { signedPart, type Sign } from "../connectedness/asymmetry";
import { fitWindow, loadColumns } from "../connectedness/model";
import type { Block } from "./grid";

export interface GridJob {
  columns: Float64Array[];
  twinned: TwinSource;
  seed: number;
}

/** The rows from `start`, of the data, a twin or one sign alone; or else a rotated sample from its own random `stream`. */
export type Sample = { start: number; twin?: number; sign?: Sign } | { stream: number };

export interface Samples {
  block: Block;
  rows: number;
  samples: Sample[];
}

export interface Outcome {
  total: number;
  net: number[];
}

/** Indexed `[decomposition][horizon]`; absent where the fit failed. */
export type Outcomes = (Outcome | undefined)[][];

function valuesOf({ columns, twinned, seed }: GridJob, sample: Sample, rows: number): Float64Array[] {
  if ("stream" in sample) {
    const random = createRandom(seed, sample.stream);
    return columns.map((column) => rotated(column, random, rows));
  }
  const { start, twin, sign } = sample;
  const cut = (all: Float64Array[]): Float64Array[] => all.map((column) => column.subarray(start, start + rows));
  if (twin !== undefined) return twinColumns(windowTwins(twinned, start, rows), twin);
  return sign ? signedPart(cut(columns), sign) : cut(columns);
}

export const fitSamples = defineTask("sensitivity/samples", (job: GridJob, { block, rows, samples }: Samples) =>
  samples.map((sample): Outcomes => {
    const { model } = block;
    const workspace = loadColumns(valuesOf(job, sample, rows), model.lags, Math.max(...block.horizon), model);
    const outcome = (): Outcome | undefined => {
      const { total, net } = marginsIn(workspace);
      return Number.isFinite(total) ? { total, net } : undefined;
    };
    if (model.approach === "r-squared") return [workspace.splitRSquared() === SUCCESS ? [outcome()] : []];
    const fitted = fitWindow(workspace, model.estimator) === SUCCESS;
    return block.decomposition.map((decomposition) => {
      if (!fitted || workspace.decompose(decomposition, 1) !== SUCCESS) return [];
      return block.horizon.map((horizon) => {
        workspace.decomposeAgain(horizon);
        return outcome();
      });
    });
  }),
);
