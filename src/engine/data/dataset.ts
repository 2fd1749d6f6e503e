import type { BankTable } from "./bank-table";
import type { Panel } from "./panel";

export const VALUE_KINDS = ["prices", "returns", "log-returns", "series"] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

/**
 * Panels beside the main one, each on its own calendar. `regressors` are lower-frequency explanatory series;
 * `overlays` are outside indices, drawn for comparison.
 */
export const SIDE_PANELS = ["caps", "liabilities", "regressors", "overlays"] as const;
export type SidePanel = (typeof SIDE_PANELS)[number];

/** A day's range. `close` is here too, because the main panel's may be adjusted when these are not. */
export const RANGE_PANELS = ["open", "high", "low", "close"] as const;
export type RangePanel = (typeof RANGE_PANELS)[number];

export const DATA_PANELS = ["panel", ...SIDE_PANELS, ...RANGE_PANELS] as const;

/** The numbers of a study: large, and sent to each worker once. */
export interface MarketData extends Partial<Record<SidePanel | RangePanel, Panel>> {
  panel: Panel;
  values: ValueKind;
}

export interface Dataset extends MarketData {
  banks: BankTable;
}
