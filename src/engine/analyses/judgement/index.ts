export { default as compare } from "./compare";

export { BANK_MEASURES, DEFAULT_METHODS, METHOD_IDS, type MethodId } from "./compare/bank-measures";
export { RANDOM_SPREAD, rankBanks, standingOf, type MethodRanking, type Rankings } from "./compare/consensus";
export { correlateIndices, FEWEST_SHARED } from "./compare/index-correlations";
export {
  measureOf,
  OVERRIDES,
  sourceOf,
  warningAbout,
  warningsToPassOn,
  type Measure,
  type Outcome,
  type Outcomes,
  type SourceKey,
} from "./compare/sources";
export { gatherIndices, INDEX_MEASURES, type SystemIndex } from "./compare/system-indices";
