import type { Dataset } from "../src/engine/data/dataset";
import type { Plant } from "./markets";

/** An analysis' claims, and what each must find. Each file of `cases` exports one as its default. */
export interface CalibrationCase {
  analysis: string;
  /** By claim id, an effect to plant in a market with shared volatility, and its description. */
  claims: Record<string, { effect: string; plant: Plant }>;
  /** Beside `claims`. */
  settings?(dataset: Dataset): Record<string, unknown>;
}
