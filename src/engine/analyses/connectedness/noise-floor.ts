import { SUCCESS } from "../../kernels/var-workspace";
import { createRandom, randomIndex } from "../../numerics/random";
import { mean, quantile } from "../../numerics/statistics";
import type { Context } from "../analysis";
import { chunksOf, defineTask } from "../task";
import { loadColumns, operationsPerFit, solveWindow, totalOf, type Model } from "./model";

/** What the total would be among unrelated banks: its mean, and its 5% and 95% points. */
export interface NoiseFloor {
  mean: number;
  low: number;
  high: number;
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

const OPERATIONS_PER_CHUNK = 2e8;

function rotated(column: Float64Array, offset: number, rows: number): Float64Array {
  const values = new Float64Array(rows);
  const head = column.subarray(offset, offset + rows);
  values.set(head);
  values.set(column.subarray(0, rows - head.length), head.length);
  return values;
}

const drawTotals = defineTask("connectedness/placebo", ({ columns, rows, model, seed }: Placebo, draws: Draws) =>
  draws.members.map((members, index): number => {
    const random = createRandom(seed, draws.firstStream + index);
    const unrelated = members.map((bank) => rotated(columns[bank], randomIndex(random, columns[bank].length), rows));
    const workspace = loadColumns(unrelated, model.lags, model.horizon);
    return solveWindow(workspace, model.decomposition) === SUCCESS ? totalOf(workspace) : NaN;
  }),
);

/** One total for each list of banks, after each bank is rotated in time by its own random offset. */
export async function placeboTotals(context: Context, placebo: Placebo, members: number[][]): Promise<number[]> {
  const size = OPERATIONS_PER_CHUNK / operationsPerFit(placebo.columns.length, placebo.rows, placebo.model);
  const inputs = chunksOf(members.length, size).map(({ first, end }) => ({
    firstStream: first,
    members: members.slice(first, end),
  }));
  return (await context.map(drawTotals, placebo, inputs)).flat();
}

export function summariseFloor(totals: number[]): NoiseFloor {
  const defined = totals.filter(Number.isFinite);
  return { mean: mean(defined), low: quantile(defined, 0.05), high: quantile(defined, 0.95) };
}
