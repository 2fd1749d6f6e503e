import { SUCCESS, VarWorkspace } from "../../../kernels/var-workspace";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { marginsIn, spilloversIn } from "../connectedness/approaches";
import type { Model } from "../connectedness/specification";
import type { SolvedMargins } from "../rolling/solve-windows";
import { operationsPerRow } from "./cost";
import { singularError, type Estimates } from "./filter";

const OPERATIONS_PER_STRETCH = 8e8;
const SLOPES_PER_STRETCH = 200_000;

/** The rows in stretches that take about a fifth of a second, and little memory. */
export function stretchesOf(banks: number, rows: number, model: Model): Chunk[] {
  const affordable = OPERATIONS_PER_STRETCH / operationsPerRow(banks, model);
  return chunksOf(rows, Math.min(affordable, SLOPES_PER_STRETCH / (banks * banks * model.lags)));
}

export interface Decomposed extends SolvedMargins {
  /** Each date's table, row by row. */
  tables: Float64Array;
}

export const decompose = defineTask(
  "tvp/tables",
  (
    { names, model, withTables }: { names: string[]; model: Model; withTables: boolean },
    { days, slopes, shocks }: Estimates,
  ): Decomposed => {
    const { lags, horizon, approach, decomposition } = model;
    const count = names.length;
    const cells = count * count;
    const workspace = new VarWorkspace({ seriesCount: count, rowCount: 0, lags, horizon, approach });
    const [total, net, to, from, tables] = [1, count, count, count, withTables ? cells : 0].map(
      (width) => new Float64Array(days.length * width),
    );
    days.forEach((day, date) => {
      workspace.adoptModel(slopes.subarray(date * cells * lags), shocks.subarray(date * cells));
      const culprit = workspace.decompose(decomposition);
      if (culprit !== SUCCESS) throw singularError(names[culprit], day);
      const whole = withTables ? spilloversIn(workspace) : undefined;
      const margins = whole ?? marginsIn(workspace);
      if (Number.isNaN(margins.total))
        throw singularError(names[Math.max(0, margins.from.findIndex(Number.isNaN))], day);
      total[date] = margins.total;
      net.set(margins.net, date * count);
      to.set(margins.to, date * count);
      from.set(margins.from, date * count);
      whole?.table.forEach((row, receiver) => tables.set(row, date * cells + receiver * count));
    });
    return { total, net, to, from, tables };
  },
);
