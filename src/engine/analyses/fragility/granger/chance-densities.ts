import { presentValues } from "../../../data/panel";
import { twinColumns, type Twins } from "../../../inference/twins";
import { createRandom } from "../../../numerics/random";
import { indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { chunksOf, defineTask, type Chunk } from "../../task";
import type { Columns } from "./pair-regressions";
import type { LinkRule } from "./settings";
import { densityOf } from "./significance";

interface Regressions {
  banks: Columns;
  controls: Columns;
  rule: LinkRule;
  seed: number;
}

const PRODUCTS_PER_CHUNK = 3e7;

function flipped({ names, columns }: Columns, signs: Float64Array): Columns {
  const flip = (column: Float64Array): Float64Array => {
    const centre = mean(presentValues(column));
    return column.map((value, row) => signs[row] * (value - centre));
  };
  return { names, columns: columns.map(flip) };
}

const drawDensities = defineTask("granger/sign-flips", (job: Regressions, { first, end }: Chunk) =>
  indices(end - first).map((draw) => {
    const random = createRandom(job.seed, first + draw);
    const signs = job.banks.columns[0].map(() => (random() < 0.5 ? -1 : 1));
    return densityOf(flipped(job.banks, signs), flipped(job.controls, signs), job.rule);
  }),
);

const measureTwins = defineTask("granger/twins", (job: Regressions & { twins: Twins }, { first, end }: Chunk) =>
  indices(end - first).map((draw) =>
    densityOf({ ...job.banks, columns: twinColumns(job.twins, first + draw) }, job.controls, job.rule),
  ),
);

function chunksFor({ banks: { columns } }: Regressions, draws: number): Chunk[] {
  return chunksOf(draws, PRODUCTS_PER_CHUNK / (columns[0].length * columns.length ** 2));
}

export async function twinDensities(
  context: Context,
  job: Regressions & { twins: Twins },
  draws: number,
): Promise<number[]> {
  return (await context.map(measureTwins, job, chunksFor(job, draws))).flat();
}

/**
 * The density when every date's returns are multiplied by one random sign. That keeps same-day correlation and shared
 * crises, under which the tests pass more often than their level, and removes every lead and lag.
 */
export async function densityWithoutLeads(context: Context, job: Regressions, draws: number): Promise<NoiseFloor> {
  return summariseFloor((await context.map(drawDensities, job, chunksFor(job, draws))).flat());
}
