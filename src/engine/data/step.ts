import { reworded } from "../words";

/** What one row of a panel stands for. */
export type Step = "day" | "week" | "month" | "quarter" | "year";

export const STEPS_PER_YEAR: Record<Step, number> = { day: 252, week: 52, month: 12, quarter: 4, year: 1 };

const LONGEST_GAP: [Step, number][] = [
  ["day", 4],
  ["week", 16],
  ["month", 45],
  ["quarter", 180],
];

/** By the median gap between dates. */
export function stepOf(dates: Int32Array): Step {
  const gaps = dates.subarray(1).map((day, row) => day - dates[row]);
  const median = gaps.sort()[gaps.length >> 1] ?? 1;
  return LONGEST_GAP.find(([, longest]) => median <= longest)?.[0] ?? "year";
}

/**
 * Sentences are written for daily rows, and reworded here for any other step. Write "calendar days" for those that
 * must stay. `names` are the user's own words, which stay too.
 */
export function inSteps(text: string, step: Step, names: readonly string[] = []): string {
  if (step === "day") return text;
  const words = {
    day: step,
    days: `${step}s`,
    daily: `${step}ly`,
    tomorrow: `next ${step}`,
    yesterday: `last ${step}`,
  };
  return reworded(text, words, ["calendar day", "Calendar day", ...names]);
}
