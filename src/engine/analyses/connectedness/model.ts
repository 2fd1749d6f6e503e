import { SUCCESS, VarWorkspace, type Decomposition } from "../../kernels/var-workspace";

export interface Model {
  lags: number;
  horizon: number;
  decomposition: Decomposition;
}

/** Lags included: one equation more than each has coefficients. */
export function fewestRows(seriesCount: number, lags: number): number {
  return lags + seriesCount * lags + 2;
}

/** Fits and decomposes the workspace's current window. Returns the series at fault, or SUCCESS. */
export function solveWindow(workspace: VarWorkspace, decomposition: Decomposition): number {
  const failed = workspace.regress();
  return failed === SUCCESS ? workspace.decompose(decomposition) : failed;
}

/** A workspace that holds the columns, its window set to all their rows. */
export function loadColumns(columns: Float64Array[], lags: number, horizon: number): VarWorkspace {
  const rowCount = columns[0].length;
  const workspace = new VarWorkspace({ seriesCount: columns.length, rowCount, lags, horizon });
  workspace.load(columns);
  workspace.accumulate(0, rowCount);
  return workspace;
}

/** The total of a solved workspace, without building its table. */
export function totalOf(workspace: VarWorkspace): number {
  const { seriesCount } = workspace.shape;
  let own = 0;
  for (let bank = 0; bank < seriesCount; bank++) own += workspace.share(bank, bank);
  return 100 - own / seriesCount;
}

/** Rough multiplications in one fit of `rows` rows, for sizing chunks. */
export function operationsPerFit(seriesCount: number, rows: number, { lags, horizon }: Model): number {
  const size = (lags + 1) * seriesCount;
  return (rows * size ** 2) / 2 + size ** 3 / 3 + horizon * lags * seriesCount ** 3 + 50 * rows * seriesCount;
}
