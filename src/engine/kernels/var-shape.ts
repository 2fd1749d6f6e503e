export type Decomposition = "generalized" | "unscaled" | "cholesky";

/** The approaches other than Diebold and Yilmaz's. */
export type OtherApproach = "joint" | "extended-joint" | "r-squared";

export interface VarShape {
  seriesCount: number;
  rowCount: number;
  lags: number;
  horizon: number;
  /** Makes room for `regressPenalised`. */
  penalised?: boolean;
  /** Each window is fitted by least squares, one date after the last. That lets a wide VAR(1) reuse its responses. */
  consecutive?: boolean;
  /** Ascending bounds in days, for `bandTables`. */
  bands?: number[];
  /** Makes room for `explainedJointly` or `splitRSquared`. */
  approach?: OtherApproach;
}

/** The regression rows of a window, column by column. A resampled row is there once, times its weight. */
export interface Design {
  /** The weights, which stand for the constant, and then the lags. */
  regressors: Float64Array[];
  responses: Float64Array[];
}
