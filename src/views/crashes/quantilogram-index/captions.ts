import { fixed, significant, type Format } from "../../../charts/format";
import type { quantilogramIndex } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { captionOf, transformInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { tailCaption, testCaption, weightsCaption } from "../quantilogram/captions";

export type RiskIndex = ResultOf<typeof quantilogramIndex>;

export const MEASURES = { transmitted: "Transmitted", received: "Received", net: "Net" };
export type Measure = keyof typeof MEASURES;
export const MEASURE_KEYS = Object.keys(MEASURES) as Measure[];

export function indexCaption(result: RiskIndex): string {
  const { settings, transform } = result;
  return captionOf(
    `Windows of ${counted(settings.quarters, "quarter")}`,
    ...[transformInWords(transform), tailCaption(settings), testCaption(settings), weightsCaption(result)],
  );
}

export interface Unit {
  name: string;
  /** Turns a part of the score into this unit. */
  factor: number;
  format: Format;
}

/** Parts of the score are shown in index points, which mean the same under any weights, if there is an index. */
export function unitOf({ index, score }: RiskIndex): Unit {
  const peak = index.indexOf(100);
  if (peak < 0) return { name: "score", factor: 1, format: significant };
  return { name: "index points", factor: 100 / score[peak], format: fixed(2) };
}
