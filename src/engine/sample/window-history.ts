import { counted } from "../words";
import type { WindowRun } from "./windows";

export interface Gap {
  from: string;
  to: string;
  windows: number;
  reason: string;
}

export interface BankChange {
  /** The first window with the new set. */
  date: string;
  joined: string[];
  left: string[];
}

const MOST_GAP_WARNINGS = 4;
const GAP_REMEDY = "Another window length (--window) or set of banks may close a gap.";

function gapWarnings(gaps: Gap[], remedy = GAP_REMEDY): string[] {
  const told = gaps
    .slice(0, MOST_GAP_WARNINGS)
    .map(
      ({ from, to, windows, reason }) =>
        `No result for ${windows > 1 ? `${counted(windows, "window")}, ${from}` : "the window"} to ${to}: ${reason}.`,
    );
  if (gaps.length > told.length) told.push(`There are ${counted(gaps.length - told.length, "more gap")}.`);
  if (gaps.length > 0) told[told.length - 1] += ` ${remedy}`;
  return told;
}

/** The gap before two banks fill a window only makes the history begin later, so that one is a note. */
export function gapFindings(
  { dates, banks, gaps }: { dates: string[]; banks: number[]; gaps: Gap[] },
  remedy?: string,
): { warnings: string[]; notes: string[] } {
  const first = banks[0] < 2 && gaps.length > 0 ? dates.at(gaps[0].windows) : undefined;
  if (!first) return { warnings: gapWarnings(gaps, remedy), notes: [] };
  return {
    warnings: gapWarnings(gaps.slice(1), remedy),
    notes: [`Results begin on ${first}, once two banks fill a window.`],
  };
}

export function bankChanges(runs: WindowRun[], dates: string[], names: string[]): BankChange[] {
  const onlyIn = (these: number[], those: number[]): string[] =>
    these.filter((bank) => !those.includes(bank)).map((bank) => names[bank]);
  return runs.slice(1).map(({ first, members }, previous) => ({
    date: dates[first],
    joined: onlyIn(members, runs[previous].members),
    left: onlyIn(runs[previous].members, members),
  }));
}
