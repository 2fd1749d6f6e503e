import type { Decomposition } from "../../../kernels/var-workspace";
import type { ModelSettings } from "./settings";

export type Estimator =
  { kind: "elastic-net"; mix: number; penalty: number | number[] | "bic" } | { kind: "quantile"; quantile: number };

export interface Model {
  lags: number;
  horizon: number;
  decomposition: Decomposition;
  /** Least squares unless given. */
  estimator?: Estimator;
  /** Ascending bounds between frequency bands, in days. */
  bands?: number[];
}

export type Specified = Pick<
  ModelSettings,
  "horizon" | "decomposition" | "estimator" | "mix" | "penalty" | "quantile"
> & {
  bands?: number[];
};

const FEWEST_PENALISED_EQUATIONS = 10;

function estimatorOf({ estimator: kind, mix, penalty, quantile }: Specified): Estimator | undefined {
  if (kind === "quantile") return { kind, quantile };
  // With no penalty the elastic net is least squares, and needs as many rows.
  return kind === "elastic-net" && penalty !== 0 ? { kind, mix, penalty } : undefined;
}

export function modelOf(settings: Specified, lags: number): Model {
  const { horizon, decomposition } = settings;
  const bands = settings.bands?.length ? [...new Set(settings.bands)].sort((a, b) => a - b) : undefined;
  return { lags, horizon, decomposition, estimator: estimatorOf(settings), bands };
}

/** Lags included. Without a penalty, that is one equation more than each has coefficients. */
export function fewestRows(seriesCount: number, lags: number, estimator?: Estimator): number {
  const unpenalised = seriesCount * lags + 2;
  return lags + (estimator?.kind === "elastic-net" ? Math.min(unpenalised, FEWEST_PENALISED_EQUATIONS) : unpenalised);
}

/** Whether the elastic net could be fitted where the model cannot. */
export function elasticNetHelps(seriesCount: number, rows: number, { lags, estimator }: Model): boolean {
  return (
    seriesCount > 1 && rows >= lags + FEWEST_PENALISED_EQUATIONS && rows < fewestRows(seriesCount, lags, estimator)
  );
}

export const NO_CHOLESKY_FACTOR = "too few dates for a Cholesky factor";

/** The residual covariance has no Cholesky factor unless the fit leaves as many free rows as there are series. */
export function tooShortForCholesky(seriesCount: number, rows: number, model: Model): boolean {
  // Least squares projects every equation on one space; the other estimators do not.
  const spent = model.estimator ? 0 : seriesCount * model.lags;
  return model.decomposition === "cholesky" && rows - model.lags - 1 - spent < seriesCount;
}

/** From here the bootstrap's intervals hold their level. */
export const ROWS_PER_COEFFICIENT = 5;

/** Resampling cannot see the elastic net's shrinkage, so least squares gives its intervals wherever the rows allow. */
export function resampledModel(seriesCount: number, rows: number, model: Model): Model {
  const ample = rows - model.lags >= ROWS_PER_COEFFICIENT * (seriesCount * model.lags + 1);
  const estimator = ample && model.estimator?.kind === "elastic-net" ? undefined : model.estimator;
  return { ...model, estimator, bands: undefined };
}
