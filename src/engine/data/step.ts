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

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/**
 * Sentences are written for daily rows, and reworded here for any other step. Write "calendar days" for those that
 * must stay. `names` are the user's own words, which stay too.
 */
export function inSteps(text: string, step: Step, names: readonly string[] = []): string {
  if (step === "day") return text;
  const kept = ["[Cc]alendar days?", ...names.filter((name) => /da(y|ily)/i.test(name)).map(escaped)].join("|");
  const words: Record<string, string> = {
    ...{ day: step, days: `${step}s`, daily: `${step}ly` },
    ...{ tomorrow: `next ${step}`, yesterday: `last ${step}` },
  };
  const pattern = new RegExp(`${kept}|\\b([Dd]ays?|[Dd]aily|[Tt]omorrow|[Yy]esterday)\\b`, "g");
  return text.replace(pattern, (whole, word: string | undefined) => {
    if (!word) return whole;
    const own = words[word.toLowerCase()];
    return word === word.toLowerCase() ? own : own[0].toUpperCase() + own.slice(1);
  });
}
