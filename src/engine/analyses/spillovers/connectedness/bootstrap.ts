import { SUCCESS, type VarWorkspace } from "../../../kernels/var-workspace";
import { createRandom } from "../../../numerics/random";
import type { Design } from "../../../inference/intervals";
import { blockLengthOf, FEWEST_BLOCKS, stationaryBootstrapRows } from "../../../inference/resampling";
import { indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { marginsIn } from "./approaches";
import { operationsPerFit } from "./cost";
import { CLUSTERED_COVERAGE } from "./coverage";
import type { Estimate } from "./estimate";
import type { Flows, Intervals } from "./intervals";
import { loadColumns, solveWindow } from "./model";
import { OPERATIONS_PER_CHUNK } from "./noise-floor";
import { addResponses, responseErrors, type ResponseSums } from "./responses";
import type { ConnectednessSettings } from "./settings";
import { resampledModel, ROWS_PER_COEFFICIENT, type Model } from "./specification";

interface Resampling {
  columns: Float64Array[];
  model: Model;
  blockLength: number;
  seed: number;
  responses: boolean;
}

type Options = Pick<ConnectednessSettings, "blockLength" | "blockRule" | "confidence" | "seed" | "responses"> & {
  replications: number;
};

/** Clear of the noise floor's streams. */
const FIRST_STREAM = 2 ** 24;
const FEWEST_REPLICATIONS = 20;
/** Each chunk hands back two numbers for every impulse response. */
const MOST_CHUNKS_WITH_RESPONSES = 12;
const MOST_FAILURES = 0.1;
/** Below this a sample seldom holds the largest shocks, and resampling it cannot show their effect. */
const FEWEST_FOR_TAILS = 200;

function solveFlows(workspace: VarWorkspace, model: Model): Flows | undefined {
  if (solveWindow(workspace, model.decomposition, model.estimator) !== SUCCESS) return undefined;
  const { to, from } = marginsIn(workspace);
  return to.every(Number.isFinite) ? { to, from } : undefined;
}

const drawFlows = defineTask(
  "connectedness/bootstrap",
  ({ columns, model, blockLength, seed, responses }: Resampling, { first, end }: Chunk) => {
    const workspace = loadColumns(columns, model.lags, model.horizon, model);
    const rows = columns[0].length - model.lags;
    let sums: ResponseSums | undefined;
    const flows = indices(end - first).flatMap((offset) => {
      const random = createRandom(seed, FIRST_STREAM + first + offset);
      workspace.resample(stationaryBootstrapRows(random, rows, blockLength));
      const solved = solveFlows(workspace, model);
      if (solved && responses) sums = addResponses(sums, workspace.responses(model.decomposition));
      return solved ?? [];
    });
    return { flows, sums };
  },
);

/** Why the intervals may miss more often than their level says. */
function doubtsAbout({ rows, coefficients, blockLength }: Design, isPenalised: boolean): string[] {
  const warnings: string[] = [];
  if (isPenalised) {
    warnings.push(
      "The elastic net shrinks links towards zero, which resampling cannot see, so its intervals miss more often than their level says. " +
        `With ${ROWS_PER_COEFFICIENT} dates for each coefficient they would come from least squares. Use more dates, fewer lags or fewer banks.`,
    );
  } else if (rows < ROWS_PER_COEFFICIENT * coefficients) {
    warnings.push(
      `With under ${ROWS_PER_COEFFICIENT} dates for each coefficient, the intervals are less sure than their level says. Use more dates, fewer lags or fewer banks.`,
    );
  } else if (rows < FEWEST_FOR_TAILS) {
    warnings.push(
      `With under ${FEWEST_FOR_TAILS} dates and heavy tails, the intervals are narrower than their level says. Use a longer period.`,
    );
  }
  if (rows < FEWEST_BLOCKS * blockLength) {
    warnings.push(
      `The period holds under ${FEWEST_BLOCKS} blocks, so the resamples are too alike. Use more dates or shorter blocks (--block-length).`,
    );
  }
  return warnings;
}

/** Resamples the regression rows, each a date with its lags, so that no block's seam falls inside a row. */
export async function bootstrapIntervals(
  context: Context,
  columns: Float64Array[],
  fitted: Model,
  estimate: Estimate,
  { replications, confidence, seed, responses, ...options }: Options,
): Promise<{ intervals?: Intervals; warnings: string[] }> {
  if (replications < FEWEST_REPLICATIONS) {
    return { warnings: [`Intervals need at least ${FEWEST_REPLICATIONS} replications. Ask for more (--bootstrap).`] };
  }
  const rows = columns[0].length;
  const blockLength = options.blockLength ?? blockLengthOf(columns, options.blockRule);
  const model = resampledModel(columns.length, rows, fitted);
  const workspace = loadColumns(columns, model.lags, model.horizon, model);
  const centre = model.estimator && !responses ? estimate : solveFlows(workspace, model);
  const centralResponses = responses ? workspace.responses(model.decomposition) : undefined;
  if (!centre) {
    return {
      warnings: ["There are no intervals, because a bank is an exact combination of others. Leave it out (--series)."],
    };
  }
  const elasticNet = model.estimator && estimate.elasticNet;
  // BIC would take repeated rows for new evidence, so each equation keeps its penalty.
  if (model.estimator?.kind === "elastic-net" && elasticNet) {
    model.estimator = { ...model.estimator, penalty: elasticNet.penalties };
  }
  const affordable = (2 * OPERATIONS_PER_CHUNK) / operationsPerFit(columns.length, rows, model);
  const chunks = chunksOf(
    replications,
    Math.max(affordable, responses ? replications / MOST_CHUNKS_WITH_RESPONSES : 0),
  );
  const outputs = await context.map(drawFlows, { columns, model, blockLength, seed, responses }, chunks);
  const draws = outputs.flatMap(({ flows }) => flows);
  const failures = replications - draws.length;
  if (failures > MOST_FAILURES * replications) {
    return {
      warnings: [
        `There are no intervals, because ${failures} of the ${replications} resamples could not be fitted. Use more dates, fewer lags or fewer banks.`,
      ],
    };
  }
  const coefficients = 1 + (elasticNet ? mean(elasticNet.nonZero) : columns.length * model.lags);
  const design = { rows: rows - model.lags, coefficients, blockLength, confidence };
  const estimator = model.estimator?.kind ?? "least-squares";
  // It needs the distributions, a large script that the first figure should not wait for.
  const { intervalsOf, responseBands } = await import("./intervals");
  const intervals: Intervals = {
    ...{ estimator, ...intervalsOf(centre, draws, design) },
    clusteredCoverage: CLUSTERED_COVERAGE[options.blockRule],
  };
  if (centralResponses) {
    const errors = responseErrors(
      outputs.flatMap(({ sums }) => sums ?? []),
      draws.length,
    );
    intervals.responses = responseBands(centralResponses, errors, columns.length, design);
  }
  return { intervals, warnings: doubtsAbout(design, Boolean(elasticNet)) };
}
