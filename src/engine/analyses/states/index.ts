export { default as sdsvar } from "./sdsvar";
export { default as sdsvarCurve } from "./sdsvar-curve";

export type { Group } from "./sdsvar/groups";
export { numbersInColumn } from "./sdsvar/numbers";
export type { Coefficient } from "./sdsvar/regressions";
export type { SpilloverMatrices, State } from "./sdsvar/run";
export { CAPS, type SdsvarSettings } from "./sdsvar/settings";
