import { SUCCESS } from "../../kernels/var-workspace";
import { createRandom, stationaryBootstrapRows } from "../../numerics/random";
import { indices, mean } from "../../numerics/statistics";
import type { Context } from "../analysis";
import { chunksOf, defineTask, type Chunk } from "../task";
import { operationsPerFit } from "./cost";
import type { Estimate } from "./estimate";
import { intervalsOf, type Flows, type Intervals } from "./intervals";
import { loadColumns, solveWindow } from "./model";
import { OPERATIONS_PER_CHUNK } from "./noise-floor";
import type { Model } from "./specification";

interface Resampling {
  columns: Float64Array[];
  model: Model;
  blockLength: number;
  seed: number;
}

interface Options {
  replications: number;
  blockLength?: number;
  confidence: number;
  seed: number;
}

/** Clear of the noise floor's streams. */
const FIRST_STREAM = 2 ** 24;
const FEWEST_REPLICATIONS = 20;
const MOST_FAILURES = 0.1;
const ROWS_PER_COEFFICIENT = 5;
const FEWEST_BLOCKS = 5;

const drawFlows = defineTask(
  "connectedness/bootstrap",
  ({ columns, model, blockLength, seed }: Resampling, { first, end }: Chunk): Flows[] => {
    const workspace = loadColumns(columns, model.lags, model.horizon, model);
    const rows = columns[0].length - model.lags;
    return indices(end - first).flatMap((offset) => {
      const random = createRandom(seed, FIRST_STREAM + first + offset);
      workspace.resample(stationaryBootstrapRows(random, rows, blockLength));
      if (solveWindow(workspace, model.decomposition, model.estimator) !== SUCCESS) return [];
      const to = columns.map((_, bank) => workspace.columnSum(bank) - workspace.share(bank, bank));
      const from = columns.map((_, bank) => 100 - workspace.share(bank, bank));
      return to.every(Number.isFinite) ? [{ to, from }] : [];
    });
  },
);

/** Resamples the regression rows, each a date with its lags, so that no block's seam falls inside a row. */
export async function bootstrapIntervals(
  context: Context,
  columns: Float64Array[],
  fitted: Model,
  estimate: Estimate,
  { replications, confidence, seed, ...options }: Options,
): Promise<{ intervals?: Intervals; warnings: string[] }> {
  if (replications < FEWEST_REPLICATIONS) {
    return { warnings: [`Intervals need at least ${FEWEST_REPLICATIONS} replications. Ask for more (--bootstrap).`] };
  }
  const rows = columns[0].length;
  const blockLength = options.blockLength ?? Math.cbrt(rows);
  const model = { ...fitted, bands: undefined };
  // BIC would take repeated rows for new evidence, so each equation keeps its penalty.
  if (model.estimator?.kind === "elastic-net" && estimate.elasticNet) {
    model.estimator = { ...model.estimator, penalty: estimate.elasticNet.penalties };
  }
  const chunks = chunksOf(replications, (2 * OPERATIONS_PER_CHUNK) / operationsPerFit(columns.length, rows, model));
  const draws = (await context.map(drawFlows, { columns, model, blockLength, seed }, chunks)).flat();
  const failures = replications - draws.length;
  if (failures > MOST_FAILURES * replications) {
    return {
      warnings: [
        `There are no intervals, because ${failures} of the ${replications} resamples could not be fitted. Use more dates, fewer lags or fewer banks.`,
      ],
    };
  }
  const coefficients = 1 + (estimate.elasticNet ? mean(estimate.elasticNet.nonZero) : columns.length * model.lags);
  const design = { rows: rows - model.lags, coefficients, blockLength, confidence };
  const warnings: string[] = [];
  if (estimate.elasticNet) {
    warnings.push(
      "The elastic net shrinks links towards zero, which resampling cannot see, so its intervals miss more often than their level says. " +
        "Where the dates allow, check them with least squares.",
    );
  } else if (design.rows < ROWS_PER_COEFFICIENT * coefficients) {
    warnings.push(
      `With under ${ROWS_PER_COEFFICIENT} dates for each coefficient, the intervals are less sure than their level says. Use more dates, fewer lags or fewer banks.`,
    );
  }
  if (design.rows < FEWEST_BLOCKS * blockLength) {
    warnings.push(
      `The period holds under ${FEWEST_BLOCKS} blocks, so the resamples are too alike. Use more dates or shorter blocks (--block-length).`,
    );
  }
  return { intervals: intervalsOf(estimate, draws, design), warnings };
}
