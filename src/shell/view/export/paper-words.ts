import { withoutHints } from "../../../exports/hints";
import { currentStudy } from "../../../study/store";
import { isSimulated, type Source } from "../../../study/study";
import type { Exhibit } from "../exhibits";

export function sourceInWords(source: Source): string {
  return `Data: ${source.label}${isSimulated(source) ? " (simulated)" : ""}.${source.credit ? ` ${source.credit}` : ""}`;
}

export function creditLine(): string {
  return `${sourceInWords(currentStudy().source)} Computed with Spillscope.`;
}

export function forPaper(exhibit: Exhibit): Exhibit {
  const [notes, warnings] = [exhibit.notes, exhibit.warnings].map((texts) => texts.map(withoutHints).filter(Boolean));
  return { ...exhibit, notes, warnings };
}
