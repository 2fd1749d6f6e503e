export { default as compare } from "./compare";
export { default as peers } from "./peers";
export { default as trackRecord } from "./track-record";

export {
  BANK_MEASURES,
  DEFAULT_METHODS,
  METHOD_IDS,
  QUESTIONS,
  type MethodId,
  type Question,
} from "./compare/bank-measures";
export { RANDOM_SPREAD, standingOf, type MethodRanking, type Rankings } from "./compare/consensus";
export { correlateIndices, FEWEST_SHARED } from "./compare/index-correlations";
export { rankBanks, type AllRankings } from "./compare/questions";
export {
  measureOf,
  overridesOf,
  sourceOf,
  warningAbout,
  warningsToPassOn,
  type Measure,
  type Outcome,
  type Outcomes,
  type SourceKey,
} from "./compare/sources";
export { gatherIndices, INDEX_MEASURES, type SystemIndex } from "./compare/system-indices";
export type { MeasureRecord } from "./track-record/run";
