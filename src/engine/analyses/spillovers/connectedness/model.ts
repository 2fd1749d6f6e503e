import { SUCCESS, VarWorkspace, type Decomposition } from "../../../kernels/var-workspace";
import { marginsIn } from "./approaches";
import { regressQuantile } from "./quantile-var";
import type { Model } from "./specification";

/** Fits the workspace's current window. Returns the series at fault, or SUCCESS. */
export function fitWindow(workspace: VarWorkspace, estimator: Model["estimator"]): number {
  if (estimator?.kind === "elastic-net") return workspace.regressPenalised(estimator.mix, estimator.penalty);
  // For the quantile VAR, least squares finds and names what is collinear.
  const failed = workspace.regress();
  return estimator && failed === SUCCESS ? regressQuantile(workspace, estimator.quantile) : failed;
}

/** Fits and decomposes the workspace's current window, by its approach. Returns the series at fault, or SUCCESS. */
export function solveWindow(
  workspace: VarWorkspace,
  decomposition: Decomposition,
  estimator?: Model["estimator"],
): number {
  if (workspace.shape.approach === "r-squared") return workspace.splitRSquared();
  const failed = fitWindow(workspace, estimator);
  return failed === SUCCESS ? workspace.decompose(decomposition) : failed;
}

/** A workspace that holds the columns, its window set to their first `length` rows. */
export function loadColumns(
  columns: Float64Array[],
  lags: number,
  horizon: number,
  {
    estimator,
    bands,
    approach,
    length,
    step,
  }: Pick<Model, "estimator" | "bands" | "approach"> & { length?: number; step?: number } = {},
): VarWorkspace {
  const rowCount = columns[0].length;
  const penalised = estimator?.kind === "elastic-net";
  const consecutive = step === 1 && !estimator;
  const workspace = new VarWorkspace({
    seriesCount: columns.length,
    rowCount,
    lags,
    horizon,
    penalised,
    consecutive,
    bands,
    approach,
  });
  workspace.load(columns);
  workspace.accumulate(0, length ?? rowCount);
  return workspace;
}

/** The total of a solved workspace, without building its table. */
export function totalOf(workspace: VarWorkspace): number {
  const { seriesCount, approach } = workspace.shape;
  if (approach) return marginsIn(workspace).total;
  let own = 0;
  for (let bank = 0; bank < seriesCount; bank++) own += workspace.share(bank, bank);
  return 100 - own / seriesCount;
}
