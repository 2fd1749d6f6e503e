export { default as shortfall } from "./shortfall";
export { default as shortfallRolling } from "./shortfall-rolling";
export { default as stress } from "./stress";

export { sriskNeeds } from "./shortfall/capital";
export { FEWEST_FOR_SIMILARITY } from "./shortfall/tail-similarity";
export type { Totals } from "./shortfall/yardsticks";
