import type { Panel } from "../data/panel";
import { InputError } from "../errors";

/** Windows `first` up to but not including `end`, which all use the same columns. */
export interface WindowRun {
  first: number;
  end: number;
  members: number[];
}

export interface Windows {
  length: number;
  step: number;
  /** Each window's last date. Window w starts at row w × step. */
  dates: number[];
  runs: WindowRun[];
}

/** Marks the windows in which the column is complete and not constant. */
function usableWindows(column: Float64Array, length: number, step: number, count: number): Uint8Array {
  const usable = new Uint8Array(count).fill(1);
  const strikeOut = (firstStart: number, lastStart: number): Uint8Array =>
    usable.fill(0, Math.max(0, Math.ceil(firstStart / step)), Math.max(0, Math.floor(lastStart / step) + 1));
  for (let row = 0, flatFrom = 0; row < column.length; row++) {
    if (Number.isNaN(column[row])) strikeOut(row - length + 1, row);
    if (column[row] !== column[flatFrom]) flatFrom = row;
    else if (row - flatFrom + 1 >= length) strikeOut(row - length + 1, row - length + 1);
  }
  return usable;
}

/** Rolling windows of `length` rows, each with the banks that are complete and not constant in it. */
export function planWindows(panel: Panel, length: number, step: number): Windows {
  const rowCount = panel.dates.length;
  if (rowCount < length) {
    throw new InputError(
      `The window of ${length} days is longer than the sample, which has ${rowCount}. ` +
        "Shorten the window (--window) or use a longer period.",
    );
  }
  const count = Math.floor((rowCount - length) / step) + 1;
  const usable = panel.columns.map((column) => usableWindows(column, length, step, count));
  const startsRun = new Uint8Array(count);
  for (const marks of usable) {
    for (let window = 0; window >= 0; window = marks.indexOf(1 - marks[window], window)) startsRun[window] = 1;
  }
  const runs: WindowRun[] = [];
  for (let first = 0; first < count;) {
    const next = startsRun.indexOf(1, first + 1);
    const end = next < 0 ? count : next;
    runs.push({ first, end, members: usable.flatMap((marks, column) => (marks[first] ? [column] : [])) });
    first = end;
  }
  const dates = Array.from({ length: count }, (_, window) => panel.dates[window * step + length - 1]);
  return { length, step, dates, runs };
}

/** Cuts runs into pieces of at most `size` windows, to share among workers. */
export function splitRuns(runs: WindowRun[], size: number): WindowRun[] {
  return runs.flatMap(({ first, end, members }) =>
    Array.from({ length: Math.ceil((end - first) / size) }, (_, piece) => ({
      first: first + piece * size,
      end: Math.min(end, first + (piece + 1) * size),
      members,
    })),
  );
}

/** Why a column is not among the banks of the window that starts at row `start`. */
export function reasonOutOfWindow(column: Float64Array, start: number, length: number): string {
  const missing = column.subarray(start, start + length).filter(Number.isNaN).length;
  if (missing === 0) return "does not move in the window";
  return missing === length ? "no values in the window" : `no value on ${missing} of the window's ${length} dates`;
}
