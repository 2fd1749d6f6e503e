import {
  APPROACHES,
  DECOMPOSITIONS,
  type sensitivity,
  type Factor,
  type Variant,
} from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { estimatorCaption } from "../connectedness/captions";

export type Sensitivity = ResultOf<typeof sensitivity>;

export const FACTOR_NAMES: Record<Factor, string> = {
  lags: "Lags",
  horizon: "Horizon",
  window: "Window",
  decomposition: "Decomposition",
  approach: "Approach",
};

export function levelName(setting: Factor, value: Variant[Factor]): string {
  if (value === null) return "Whole period";
  if (typeof value === "string") return { ...DECOMPOSITIONS, ...APPROACHES }[value];
  return counted(value, setting === "lags" ? "lag" : "day");
}

export function gridCaption(result: Sensitivity): string {
  return captionOf(periodCaption(result), estimatorCaption(result.settings), counted(result.runs.length, "run"));
}
