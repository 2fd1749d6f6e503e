import { isoDates } from "../../../data/dates";
import { planWindows, splitRuns, type WindowRun } from "../../../sample/windows";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { bankChanges, gapFindings, type BankChange, type Gap } from "../../../sample/window-history";
import { measureRun, UNMEASURED, type Measured, type MeasureJob } from "./measure-windows";
import type { MeasureKey } from "./settings";

/** One entry a window. */
export interface MeasureHistory extends Findings, Record<MeasureKey | "grangerChance" | "banks", number[]> {
  window: number;
  dates: string[];
  changes: BankChange[];
  gaps: Gap[];
}

const PAIRS_PER_CHUNK = 5e5;
const FEWEST_WINDOWS_PER_CHUNK = 50;
const MOST_WINDOWS_PER_CHUNK = 500;

/** Consecutive windows with the same reason. */
function stretchesOf(reasons: (string | undefined)[], dates: string[]): Gap[] {
  return reasons.flatMap((reason, first) => {
    if (!reason || reason === reasons[first - 1]) return [];
    let last = first;
    while (reasons[last + 1] === reason) last++;
    return [{ from: dates[first], to: dates[last], windows: last - first + 1, reason }];
  });
}

function droppedWarnings(measured: Measured[], dates: string[]): string[] {
  const first = measured.findIndex(({ dropped }) => dropped);
  if (first < 0) return [];
  const windows = counted(measured.filter(({ dropped }) => dropped).length, "window");
  return [
    `Some pairs are dropped, and count as unlinked, in ${windows}. In the first, to ${dates[first]}, ` +
      `${measured[first].dropped}. Choose other banks (--series).`,
  ];
}

/** `onProgress` gets a function that gives the history so far. */
export async function measureHistory(
  context: Context,
  job: MeasureJob,
  onProgress?: (soFar: () => MeasureHistory) => void,
): Promise<{ history: MeasureHistory; runs: WindowRun[] }> {
  const { runs, dates: days } = planWindows(job.banks, job.length, job.step);
  const dates = isoDates(days);
  const banks = runs.flatMap(({ first, end, members }) => new Array<number>(end - first).fill(members.length));
  const changes = bankChanges(runs, dates, job.banks.names);
  const measured = dates.map(() => UNMEASURED);
  const soFar = (): MeasureHistory => {
    const column = <Key extends keyof Measured>(key: Key): Measured[Key][] => measured.map((window) => window[key]);
    const gaps = stretchesOf(column("gap"), dates);
    const { warnings, notes } = gapFindings({ dates, banks, gaps });
    return {
      ...{ window: job.length, dates, banks, changes, gaps },
      ...{ ledoitWolf: column("ledoitWolf"), pca: column("pca") },
      ...{ granger: column("granger"), grangerChance: column("grangerChance") },
      warnings: [...warnings, ...droppedWarnings(measured, dates)],
      notes,
    };
  };
  const affordable = Math.ceil(PAIRS_PER_CHUNK / job.banks.names.length ** 2);
  const pieces = splitRuns(runs, Math.max(FEWEST_WINDOWS_PER_CHUNK, Math.min(MOST_WINDOWS_PER_CHUNK, affordable)));
  await context.map(measureRun, job, pieces, (windows, piece) => {
    measured.splice(pieces[piece].first, windows.length, ...windows);
    onProgress?.(soFar);
  });
  return { history: soFar(), runs };
}
