import { presentValues } from "../../../data/panel";
import { createRandom } from "../../../numerics/random";
import { indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { PairRegressions, type Columns } from "./pair-regressions";
import type { LinkRule } from "./settings";
import { countLinks } from "./significance";

interface SignFlips {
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

const drawDensities = defineTask("granger/sign-flips", (job: SignFlips, { first, end }: Chunk) =>
  indices(end - first).map((draw) => {
    const random = createRandom(job.seed, first + draw);
    const { names, columns } = job.banks;
    const signs = columns[0].map(() => (random() < 0.5 ? -1 : 1));
    const fit = new PairRegressions(flipped(job.banks, signs), flipped(job.controls, signs));
    return fit.fit(0, signs.length) ? NaN : countLinks(fit, job.rule) / (names.length * (names.length - 1));
  }),
);

/**
 * The density when every date's returns are multiplied by one random sign. That keeps same-day correlation and shared
 * crises, under which the tests pass more often than their level, and removes every lead and lag.
 */
export async function densityWithoutLeads(context: Context, job: SignFlips, draws: number): Promise<NoiseFloor> {
  const { columns } = job.banks;
  const chunks = chunksOf(draws, PRODUCTS_PER_CHUNK / (columns[0].length * columns.length ** 2));
  return summariseFloor((await context.map(drawDensities, job, chunks)).flat());
}
