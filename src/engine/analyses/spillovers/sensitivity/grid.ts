import type { Decomposition } from "../../../kernels/var-workspace";
import { sum } from "../../../numerics/statistics";
import { operationsIfFitted } from "../connectedness/cost";
import { APPROACHES, DECOMPOSITIONS, type Approach } from "../connectedness/settings";
import { conflictsOf, type Model } from "../connectedness/specification";
import type { SensitivitySettings } from "./settings";

/** The settings that are varied. */
export const FACTORS = ["lags", "horizon", "window", "decomposition", "approach"] as const;
export type Factor = (typeof FACTORS)[number];

export interface Variant {
  lags: number;
  horizon: number;
  /** Null for the whole period in one fit. */
  window: number | null;
  decomposition: Decomposition;
  approach: Approach;
}

export type Grid = { [Key in Factor]: Variant[Key][] };

/** The runs that one fit of each sample serves. */
export interface Block extends Pick<Grid, "horizon" | "decomposition"> {
  model: Model;
  window: number | null;
}

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function inOrderOf<Key extends string>(options: Record<Key, string>, wanted: Key[]): Key[] {
  return (Object.keys(options) as Key[]).filter((key) => wanted.includes(key));
}

/** Always holds the study's own model. Cholesky comes last, as the workspace needs. */
export function gridOf(settings: SensitivitySettings, own: Model): Grid {
  const approach = inOrderOf(APPROACHES, [...settings.approachGrid, settings.approach]);
  // Approaches can be compared under the generalized decomposition alone.
  const common = approach.length > 1 ? (["generalized"] as const) : [];
  return {
    lags: ascending([...settings.lagGrid, own.lags]),
    horizon: ascending([...settings.horizonGrid, own.horizon]),
    window: [...ascending(settings.windowGrid), null],
    decomposition: inOrderOf(DECOMPOSITIONS, [...settings.decompositionGrid, own.decomposition, ...common]),
    approach,
  };
}

/** Leaves out the combinations that make no sense. R² has no horizon, so it is listed at the study's alone. */
export function blocksOf(grid: Grid, own: Model): Block[] {
  return grid.approach.flatMap((name) =>
    grid.lags.flatMap((lags) => {
      const model: Model = { ...own, lags, approach: name === "diebold-yilmaz" ? undefined : name };
      const decomposition = grid.decomposition.filter(
        (kind) => Object.keys(conflictsOf({ ...model, decomposition: kind })).length === 0,
      );
      const horizon = name === "r-squared" ? [own.horizon] : grid.horizon;
      return decomposition.length > 0 ? grid.window.map((window) => ({ model, window, horizon, decomposition })) : [];
    }),
  );
}

export function operationsPerSample(banks: number, rows: number, { model, horizon, decomposition }: Block): number {
  return operationsIfFitted(banks, rows, { ...model, horizon: decomposition.length * sum(horizon) });
}
