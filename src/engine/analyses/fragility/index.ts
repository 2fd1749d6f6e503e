export { default as comovement } from "./comovement";
export { default as granger } from "./granger";
export { default as grangerWindow } from "./granger-window";
export { default as regimes } from "./regimes";
export { default as returnSummary } from "./return-summary";

export type { WindowMeasures } from "./comovement/run";
export type { MeasureKey } from "./comovement/settings";
export type { Graph } from "./granger/networks";
export type { Shape } from "./granger/random-graphs";
export type { LinkRule, LinkSettings } from "./granger/settings";
export { MEASURE_NAMES, varFields, type Measure, type RegimesSettings } from "./regimes/settings";
export type { Estimate, Verdict } from "./regimes/verdict";
export type { ReturnStatistics } from "./return-summary/run";
