export { default as connectedness } from "./connectedness";
export * from "./over-time";
export { default as sensitivity } from "./sensitivity";

export type { Intervals } from "./connectedness/intervals";
export type { SpilloverClaim } from "./connectedness/market-twins";
export type { Baselines } from "./connectedness/noise-floor";
export type { ConnectednessResult, SpilloverTable } from "./connectedness/run";
export {
  APPROACHES,
  connectednessFields,
  DECOMPOSITIONS,
  ELASTIC_NET_REMEDY,
  LAG_CRITERIA,
  type Approach,
  type ModelSettings,
} from "./connectedness/settings";
export { conflictsOf, uncheckedModel, type Specified } from "./connectedness/specification";
export {
  bandInWords,
  netPairwise,
  withMargins,
  type BandBounds,
  type GroupSpillovers,
  type Margins,
  type Spillovers,
} from "./connectedness/spillovers";
export type { Factor, Variant } from "./sensitivity/grid";
