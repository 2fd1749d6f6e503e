import { isoFromDay } from "../../../data/dates";
import { counted, listInWords } from "../../../words";
import { FEWEST_TAIL_DAYS, tailDaysOf, tieWarnings, type Ties } from "../quantilogram/warnings";
import type { QuarterWindow } from "./quarters";
import type { IndexSettings } from "./settings";
import type { SolvedWindow } from "./window";

export interface PlannedWindow extends QuarterWindow {
  series: string[];
  observations: number;
  /** The last date that all its banks have, on which they are weighed. */
  periodEnd: number;
  /** Why it has no result, if so. */
  gap?: string;
}

/** "2 windows (to 2008-03-31 and 2008-06-30)" */
function windowsInWords(windows: PlannedWindow[]): string {
  const ends = windows.map(({ lastDay }) => isoFromDay(lastDay));
  return `${counted(ends.length, "window")} (to ${listInWords(ends, 4)})`;
}

/** One warning for each kind of fault, however many windows have it. */
export function windowWarnings(
  windows: PlannedWindow[],
  solved: (SolvedWindow | undefined)[],
  series: string[],
  { quantile }: IndexSettings,
): string[] {
  const warnings = [...new Set(windows.flatMap(({ gap }) => gap ?? []))].map(
    (reason) =>
      `There is no result in ${windowsInWords(windows.filter(({ gap }) => gap === reason))}: ${reason}. ` +
      "Change the window's length (--quarters) or the least coverage (--min-coverage).",
  );
  const thin = windows.filter(({ gap, observations }) => !gap && tailDaysOf(observations, quantile) < FEWEST_TAIL_DAYS);
  if (thin.length > 0) {
    warnings.push(
      `In ${windowsInWords(thin)} a bank has fewer than ${FEWEST_TAIL_DAYS} tail days: one coincidence can make a ` +
        "link. Choose a longer window (--quarters) or a less extreme quantile (--quantile).",
    );
  }
  const tied = (kind: keyof Ties): number[] => {
    const names = new Set(windows.flatMap((window, at) => solved[at]?.ties[kind].map((b) => window.series[b]) ?? []));
    return series.flatMap((bank, at) => (names.has(bank) ? [at] : []));
  };
  warnings.push(...tieWarnings({ atZero: tied("atZero"), elsewhere: tied("elsewhere") }, series, " in some windows"));
  if (solved.some(Boolean) && !solved.some((window) => window && window.score > 0)) {
    warnings.push("No window has a score above zero, so there is no peak to scale the index by.");
  }
  return warnings;
}
