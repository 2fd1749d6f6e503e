import { SUCCESS } from "../../../kernels/var-workspace";
import { createRandom } from "../../../numerics/random";
import { fitWindow, loadColumns, totalOf } from "../connectedness/model";
import { rotated } from "../../../inference/resampling";
import type { Estimator } from "../connectedness/specification";
import { defineTask } from "../../task";
import type { Grid } from "./grid";

export interface GridJob {
  columns: Float64Array[];
  grid: Grid;
  estimator?: Estimator;
  seed: number;
}

/** The rows from `start`, or else a rotated sample from its own random `stream`. */
export type Sample = { start: number } | { stream: number };

export interface Samples {
  lags: number;
  rows: number;
  samples: Sample[];
}

export interface Outcome {
  total: number;
  net: number[];
}

/** Indexed `[decomposition][horizon]`; absent where the fit failed. */
export type Outcomes = (Outcome | undefined)[][];

export const fitSamples = defineTask(
  "sensitivity/samples",
  ({ columns, grid, estimator, seed }: GridJob, { lags, rows, samples }: Samples): Outcomes[] =>
    samples.map((sample) => {
      const random = createRandom(seed, "stream" in sample ? sample.stream : 0);
      const values = columns.map((column) =>
        "start" in sample ? column.subarray(sample.start, sample.start + rows) : rotated(column, random, rows),
      );
      const workspace = loadColumns(values, lags, Math.max(...grid.horizon), { estimator });
      const fitted = fitWindow(workspace, estimator) === SUCCESS;
      return grid.decomposition.map((decomposition) => {
        if (!fitted || workspace.decompose(decomposition, 1) !== SUCCESS) return [];
        return grid.horizon.map((horizon) => {
          workspace.decomposeAgain(horizon);
          const total = totalOf(workspace);
          const net = columns.map((_, bank) => workspace.columnSum(bank) - 100);
          return Number.isFinite(total) ? { total, net } : undefined;
        });
      });
    }),
);
