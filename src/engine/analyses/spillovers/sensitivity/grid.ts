import type { Decomposition } from "../../../kernels/var-workspace";
import { operationsIfFitted } from "../connectedness/cost";
import { DECOMPOSITIONS } from "../connectedness/settings";
import type { Model } from "../connectedness/specification";
import type { SensitivitySettings } from "./settings";

/** The settings that are varied. */
export const FACTORS = ["lags", "horizon", "window", "decomposition"] as const;
export type Factor = (typeof FACTORS)[number];

export interface Variant {
  lags: number;
  horizon: number;
  /** Null for the whole period in one fit. */
  window: number | null;
  decomposition: Decomposition;
}

export type Grid = { [Key in Factor]: Variant[Key][] };

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Always holds the study's own model. Cholesky comes last, as the workspace needs. */
export function gridOf(settings: SensitivitySettings, own: Model): Grid {
  const wanted = [...settings.decompositionGrid, own.decomposition];
  return {
    lags: ascending([...settings.lagGrid, own.lags]),
    horizon: ascending([...settings.horizonGrid, own.horizon]),
    window: [...ascending(settings.windowGrid), null],
    decomposition: (Object.keys(DECOMPOSITIONS) as Decomposition[]).filter((kind) => wanted.includes(kind)),
  };
}

/** One fit serves every horizon and decomposition. */
export function operationsPerSample(banks: number, rows: number, model: Model, grid: Grid): number {
  const steps = grid.decomposition.length * grid.horizon.reduce((total, horizon) => total + horizon);
  return operationsIfFitted(banks, rows, { ...model, horizon: steps });
}
