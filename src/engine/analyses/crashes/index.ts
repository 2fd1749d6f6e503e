export { default as quantilogram } from "./quantilogram";
export { default as quantilogramIndex } from "./quantilogram-index";
export { default as quantilogramPair } from "./quantilogram-pair";
export { default as tail } from "./tail";
export { default as tailPair } from "./tail-pair";

export type { Direction } from "./quantilogram-pair/run";
export { pairFields, type PairSettings, type Weighting } from "./quantilogram/settings";
export { MODEL_MEASURES } from "./tail/kinds";
export type { AtThreshold, Pair } from "./tail/run";
export type { LossSettings, TailSettings } from "./tail/settings";
