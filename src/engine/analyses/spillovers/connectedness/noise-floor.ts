import { SUCCESS } from "../../../kernels/var-workspace";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { rotated } from "../../../inference/resampling";
import { createRandom } from "../../../numerics/random";
import type { Context } from "../../analysis";
import { chunksOf, defineTask } from "../../task";
import { marginsIn } from "./approaches";
import { operationsPerFit } from "./cost";
import { loadColumns, solveWindow } from "./model";
import type { Model } from "./specification";
import { marginsOf } from "./spillovers";

export interface CountedFloor extends NoiseFloor {
  /** How many draws gave a total. */
  draws: number;
}

/** What a total is set against. */
export interface Baselines {
  /** The market alone. */
  marketTwin?: CountedFloor;
  /** Unrelated banks. */
  noiseFloor?: CountedFloor;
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

/** Of a made-up sample: the total and then each part's (the bands, or R²'s same-day and lagged), and the nets. */
export function solveDraw(columns: Float64Array[], model: Model): { totals: number[]; net: number[] } | undefined {
  const workspace = loadColumns(columns, model.lags, model.horizon, model);
  if (solveWindow(workspace, model.decomposition, model.estimator) !== SUCCESS) return undefined;
  const { total, net, contemporaneous, lagged } = marginsIn(workspace);
  const parts = contemporaneous && lagged ? [contemporaneous, lagged] : workspace.bandTables().map(marginsOf);
  return Number.isFinite(total) ? { totals: [total, ...parts.map((part) => part.total)], net } : undefined;
}

const drawTotals = defineTask("connectedness/placebo", ({ columns, rows, model, seed }: Placebo, draws: Draws) =>
  draws.members.map((members, index): number[] => {
    const random = createRandom(seed, draws.firstStream + index);
    const unrelated = members.map((bank) => rotated(columns[bank], random, rows));
    return solveDraw(unrelated, model)?.totals ?? [];
  }),
);

/**
 * For each list of banks, the total and then each part's, after each bank is rotated in time by its own random offset.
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

/** The floor of the whole table, or of one of its parts. */
export function floorOf(draws: number[][], part = -1): CountedFloor {
  const totals = draws.map((draw) => draw[1 + part]).filter(Number.isFinite);
  return { ...summariseFloor(totals), draws: totals.length };
}

export function floorWarnings({ draws }: CountedFloor): string[] {
  return draws > 0 ? [] : ["No rotated sample could be fitted, so there is no noise floor. Use more dates."];
}
