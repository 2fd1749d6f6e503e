import { isConstant, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import type { SampleNeeds } from "../../../sample/sample";
import { listInWords } from "../../../words";

export const SIGNS = ["positive", "negative"] as const;
export type Sign = (typeof SIGNS)[number];

/** Absolute returns have no losses, so asymmetry starts from returns. */
export function sampleNeeds({ asymmetry }: { asymmetry?: boolean }): SampleNeeds {
  return { transform: asymmetry ? "return" : "abs-return" };
}

/** Gains alone or losses alone, with zero on other days. Missing stays missing. */
export function signedPart(columns: Float64Array[], sign: Sign): Float64Array[] {
  const limit = sign === "positive" ? Math.max : Math.min;
  return columns.map((column) => column.map((value) => limit(value, 0)));
}

/** Refuses series that never take the sign. */
export function signedPanel(panel: Panel, sign: Sign): Panel {
  const columns = signedPart(panel.columns, sign);
  const lacking = panel.names.filter((_, at) => !isConstant(panel.columns[at]) && !columns[at].some(Boolean));
  if (lacking.length > 0) {
    throw new InputError(
      `Good against bad days (--asymmetry) needs series that take both signs, and ${listInWords(lacking)} ` +
        `${lacking.length > 1 ? "are" : "is"} never ${sign}. Analyse returns (--transform return), or use a longer period.`,
    );
  }
  return { ...panel, columns };
}
