export { default as quantilogram } from "./quantilogram";
export { default as quantilogramIndex } from "./quantilogram-index";
export { default as quantilogramPair } from "./quantilogram-pair";
export { default as tail } from "./tail";
export { default as tailPair } from "./tail-pair";

export type { Direction } from "./quantilogram-pair/run";
export type { Lead } from "./quantilogram/leads";
export { pairFields, type PairSettings, type Weighting } from "./quantilogram/settings";
export { MODEL_MEASURES } from "./tail/kinds";
export type { Comparison, Comparisons } from "./tail/comparisons";
export type { Pair } from "./tail/pairs";
export type { LossSettings, TailSettings } from "./tail/settings";
