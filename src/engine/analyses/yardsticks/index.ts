export { default as shortfall } from "./shortfall";
export { default as shortfallDynamic } from "./shortfall-dynamic";
export { default as shortfallRolling } from "./shortfall-rolling";
export { default as stress } from "./stress";

export { meanAcross } from "./mean-across";
export { capitalShortfall, longRunShortfall, sriskNeeds, unitWarnings } from "./shortfall/capital";
export type { Totals } from "./shortfall/yardsticks";
export { PEAK_DAYS, SMOOTHING_DAYS } from "./stress/indicators";
