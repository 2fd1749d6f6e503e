import { SUCCESS } from "../../../kernels/var-workspace";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { rotated } from "../../../inference/resampling";
import { createRandom } from "../../../numerics/random";
import type { Context } from "../../analysis";
import { chunksOf, defineTask } from "../../task";
import { operationsPerFit } from "./cost";
import { loadColumns, solveWindow, totalOf } from "./model";
import type { Model } from "./specification";
import { marginsOf } from "./spillovers";

export interface CountedFloor extends NoiseFloor {
  /** How many draws gave a total. */
  draws: number;
}

export interface Placebo {
  /** Each bank's values, with none missing; they may differ in length. */
  columns: Float64Array[];
  rows: number;
  model: Model;
  seed: number;
}

interface Draws {
  firstStream: number;
  members: number[][];
}

export const OPERATIONS_PER_CHUNK = 2e8;

const drawTotals = defineTask("connectedness/placebo", ({ columns, rows, model, seed }: Placebo, draws: Draws) =>
  draws.members.map((members, index): number[] => {
    const random = createRandom(seed, draws.firstStream + index);
    const unrelated = members.map((bank) => rotated(columns[bank], random, rows));
    const workspace = loadColumns(unrelated, model.lags, model.horizon, model);
    if (solveWindow(workspace, model.decomposition, model.estimator) !== SUCCESS) return [];
    return [totalOf(workspace), ...workspace.bandTables().map((table) => marginsOf(table).total)];
  }),
);

/**
 * For each list of banks, the total and then each band's, after each bank is rotated in time by its own random offset.
 * A draw that cannot be fitted is empty.
 */
export async function placeboDraws(context: Context, placebo: Placebo, members: number[][]): Promise<number[][]> {
  const size = OPERATIONS_PER_CHUNK / operationsPerFit(placebo.columns.length, placebo.rows, placebo.model);
  const inputs = chunksOf(members.length, size).map(({ first, end }) => ({
    firstStream: first,
    members: members.slice(first, end),
  }));
  return (await context.map(drawTotals, placebo, inputs)).flat();
}

/** The floor of the whole table, or of one of its bands. */
export function floorOf(draws: number[][], band = -1): CountedFloor {
  const totals = draws.map((draw) => draw[1 + band]).filter(Number.isFinite);
  return { ...summariseFloor(totals), draws: totals.length };
}

export function floorWarnings({ draws }: CountedFloor): string[] {
  return draws > 0 ? [] : ["No rotated sample could be fitted, so there is no noise floor. Use more dates."];
}
