import { InputError } from "../../../errors";
import type { Decomposition, OtherApproach } from "../../../kernels/var-shape";
import { counted } from "../../../words";
import type { ModelSettings } from "./settings";

export type Estimator =
  { kind: "elastic-net"; mix: number; penalty: number | number[] | "bic" } | { kind: "quantile"; quantile: number };

export interface Model {
  lags: number;
  horizon: number;
  decomposition: Decomposition;
  /** Diebold and Yilmaz's unless given. */
  approach?: OtherApproach;
  /** Least squares unless given. */
  estimator?: Estimator;
  /** Ascending bounds between frequency bands, in days. */
  bands?: number[];
}

export type Specified = Pick<
  ModelSettings,
  "horizon" | "decomposition" | "estimator" | "mix" | "penalty" | "quantile"
> &
  Partial<Pick<ModelSettings, "bands" | "approach">>;

const FEWEST_PENALISED_EQUATIONS = 10;

function estimatorOf({ estimator: kind, mix, penalty, quantile }: Specified): Estimator | undefined {
  if (kind === "quantile") return { kind, quantile };
  // With no penalty the elastic net is least squares, and needs as many rows.
  return kind === "elastic-net" && penalty !== 0 ? { kind, mix, penalty } : undefined;
}

/** Whether or not its parts go together. */
export function uncheckedModel(settings: Specified, lags: number): Model {
  const { horizon, decomposition } = settings;
  const bands = settings.bands?.length ? [...new Set(settings.bands)].sort((a, b) => a - b) : undefined;
  const approach = settings.approach === "diebold-yilmaz" ? undefined : settings.approach;
  return { lags, horizon, decomposition, approach, estimator: estimatorOf(settings), bands };
}

/** The settings that do not go with the model's approach, each with the reason and the remedy. */
export function conflictsOf({ approach, lags, bands, decomposition, estimator }: Model): Record<string, string> {
  const conflicts: Record<string, string> = {};
  const named = `The ${approach} approach (--approach)`;
  if (lags === 0 && approach !== "r-squared") {
    conflicts.lags = "Lags (--lags) must be at least 1 for a VAR. Only --approach r-squared can do without.";
  }
  if (approach && bands) conflicts.bands = `${named} has no frequency bands. Drop --bands, or use diebold-yilmaz.`;
  if (approach && decomposition !== "generalized") {
    conflicts.decomposition = `${named} has no ${decomposition} decomposition. Drop --decomposition, or use diebold-yilmaz.`;
  }
  if (approach === "r-squared" && estimator) {
    conflicts.estimator = `${named} needs least squares. Drop --estimator, or use another approach.`;
  }
  return conflicts;
}

/** Refuses settings that do not go together. */
export function modelOf(settings: Specified, lags: number): Model {
  const model = uncheckedModel(settings, lags);
  const conflict = Object.values(conflictsOf(model)).at(0);
  if (conflict) throw new InputError(conflict);
  return model;
}

/** Lags included. Without a penalty, that is one equation more than each has coefficients. */
export function fewestRows(seriesCount: number, lags: number, estimator?: Estimator): number {
  const unpenalised = seriesCount * lags + 2;
  return lags + (estimator?.kind === "elastic-net" ? Math.min(unpenalised, FEWEST_PENALISED_EQUATIONS) : unpenalised);
}

/** Whether the elastic net could be fitted where the model cannot. */
export function elasticNetHelps(seriesCount: number, rows: number, { lags, estimator, approach }: Model): boolean {
  return (
    seriesCount > 1 &&
    !approach &&
    rows >= lags + FEWEST_PENALISED_EQUATIONS &&
    rows < fewestRows(seriesCount, lags, estimator)
  );
}

export const NO_CHOLESKY_FACTOR = "too few dates for a Cholesky factor";

/** The residual covariance is singular unless the fit leaves as many free rows as there are series. */
export function rowsForFullRank(seriesCount: number, { lags, estimator }: Model): number {
  // Least squares projects every equation on one space; the other estimators do not.
  return lags + 1 + (estimator ? 0 : seriesCount * lags) + seriesCount;
}

/** Why the model cannot be fitted to so few rows, if that is so. */
export function whyTooShort(seriesCount: number, rows: number, model: Model): string | undefined {
  const { lags, estimator, approach } = model;
  const fewest = Math.max(fewestRows(seriesCount, lags, estimator), approach ? rowsForFullRank(seriesCount, model) : 0);
  if (rows < fewest) {
    return `${counted(seriesCount, "bank")} with ${counted(lags, "lag")} need at least ${fewest} dates, not ${rows}`;
  }
  return model.decomposition === "cholesky" && rows < rowsForFullRank(seriesCount, model)
    ? NO_CHOLESKY_FACTOR
    : undefined;
}

/** From here the bootstrap's intervals hold their level. */
export const ROWS_PER_COEFFICIENT = 5;

/** Resampling cannot see the elastic net's shrinkage, so least squares gives its intervals wherever the rows allow. */
export function resampledModel(seriesCount: number, rows: number, model: Model): Model {
  const ample = rows - model.lags >= ROWS_PER_COEFFICIENT * (seriesCount * model.lags + 1);
  const estimator = ample && model.estimator?.kind === "elastic-net" ? undefined : model.estimator;
  return { ...model, estimator, bands: undefined };
}
