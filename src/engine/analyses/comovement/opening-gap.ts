import { gapWarnings, type Gap } from "../rolling/history";

/** A history's warnings without the gap before two banks are listed, which only makes it begin later. */
export function warningsAfterOpening(history: {
  dates: string[];
  banks: number[];
  gaps: Gap[];
  warnings: string[];
}): string[] {
  const { dates, banks, gaps, warnings } = history;
  if (banks[0] >= 2 || gaps.length === 0 || gaps[0].windows === dates.length) return warnings;
  const told = gapWarnings(gaps);
  return [...gapWarnings(gaps.slice(1)), ...warnings.filter((warning) => !told.includes(warning))];
}
