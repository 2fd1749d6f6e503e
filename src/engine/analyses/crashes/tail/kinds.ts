export const PAIR_KINDS = ["parent-subsidiary", "subsidiary-subsidiary", "domestic", "cross-border"] as const;
export type PairKind = (typeof PAIR_KINDS)[number];

/** Fiala and Havránek's model: a bank has three equal Pareto risks, and shares one with its parent, two with a neighbour. */
export const MODEL_MEASURES = { "parent-subsidiary": 6 / 5, "subsidiary-subsidiary": 6 / 4 };
