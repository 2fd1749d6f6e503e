import type { Dataset } from "../../data/dataset";
import { weekday } from "../../data/dates";
import { selectSeries, type Panel } from "../../data/panel";
import { LONGEST_HOLIDAY, withoutImpossibleValues } from "../../sample/calendar";
import type { LossSettings } from "./settings";

// The steps of sample/calendar.ts, arranged to be repeated for thousands of pairs: logarithms are taken and gaps are
// found once a series, and a pair's calendar comes from the gaps alone.

type Span = [start: number, end: number];

/** Log prices or log returns on the file's calendar. */
export interface LogPanel extends Panel {
  values: Dataset["values"];
  gaps: Span[][];
}

function gapsOf(column: Float64Array): Span[] {
  const gaps: Span[] = [];
  for (let row = 0; row < column.length; row++) {
    const start = row;
    while (row < column.length && Number.isNaN(column[row])) row++;
    if (row > start) gaps.push([start, row]);
  }
  return gaps;
}

export function logPanel({ panel, values }: Dataset, names: string[]): LogPanel {
  const chosen = withoutImpossibleValues(selectSeries(panel, names), values);
  const logarithm = values === "prices" ? Math.log : values === "returns" ? Math.log1p : undefined;
  const columns = logarithm ? chosen.columns.map((column) => column.map(logarithm)) : chosen.columns;
  return { ...chosen, columns, values, gaps: columns.map(gapsOf) };
}

function anyPresent(columns: Float64Array[], row: number): boolean {
  for (let index = 0; index < columns.length; index++) if (!Number.isNaN(columns[index][row])) return true;
  return false;
}

/** The stretches of consecutive kept rows. */
export function runsOf(kept: Uint8Array): Span[] {
  const runs: Span[] = [];
  for (let start = kept.indexOf(1); start >= 0;) {
    const stop = kept.indexOf(0, start);
    runs.push([start, stop < 0 ? kept.length : stop]);
    start = stop < 0 ? -1 : kept.indexOf(1, stop);
  }
  return runs;
}

function writeValues(column: Float64Array, runs: Span[], target: Float64Array): void {
  let count = 0;
  for (const [start, end] of runs) for (let row = start; row < end; row++) target[count++] = column[row];
}

/** Gives their number. */
function writeDates(dates: Int32Array, runs: Span[], target: Int32Array): number {
  let count = 0;
  for (let run = 0; run < runs.length; run++) {
    const end = runs[run][1];
    for (let row = runs[run][0]; row < end; row++) target[count++] = dates[row];
  }
  return count;
}

/** Each kept value less the one before. The target may be the column itself. */
function writeChanges(column: Float64Array, runs: Span[], target: Float64Array): void {
  let count = 0;
  let previous = NaN;
  for (let run = 0; run < runs.length; run++) {
    const end = runs[run][1];
    for (let row = runs[run][0]; row < end; row++) {
      const value = column[row];
      target[count++] = value - previous;
      previous = value;
    }
  }
}

/** Gives the returns of a few series on their own calendar. Each answer is overwritten by the next. */
export class OwnCalendar {
  /** Whether the last answer has missing values, from a series that was not alive throughout. */
  hasAbsences = false;
  private readonly kept: Uint8Array;
  private readonly dates: Int32Array;
  private readonly mondays: Int32Array;
  private readonly filled: Float64Array[] = [];
  private readonly returns: Float64Array[] = [];

  constructor(
    private readonly panel: LogPanel,
    private readonly settings: Pick<LossSettings, "calendar" | "frequency">,
  ) {
    this.kept = new Uint8Array(panel.dates.length);
    this.dates = new Int32Array(panel.dates.length);
    this.mondays = panel.dates.map((day) => day - weekday(day));
  }

  returnsOf(names: string[]): Panel {
    const { panel, kept, dates } = this;
    const aligned = this.align(names.map((name) => panel.names.indexOf(name)));
    const runs = runsOf(kept);
    const isWeekly = this.settings.frequency === "weekly";
    const skipped = panel.values === "prices" ? 1 : 0;
    let length = isWeekly ? 0 : writeDates(panel.dates, runs, dates);
    const columns = aligned.map((column, slot) => {
      const target = (this.returns[slot] ??= new Float64Array(kept.length));
      if (isWeekly) length = this.gatherWeeks(column, runs, target);
      if (skipped) writeChanges(isWeekly ? target : column, isWeekly ? [[0, length]] : runs, target);
      else if (!isWeekly) writeValues(column, runs, target);
      return target.subarray(skipped, length);
    });
    return { dates: dates.subarray(skipped, length), names, columns };
  }

  /** Marks the kept rows, and gives the columns with any carried values. */
  private align(members: number[]): Float64Array[] {
    const { panel, kept } = this;
    const columns = members.map((member) => panel.columns[member]);
    const carries = this.settings.calendar === "carry";
    const holdsReturns = panel.values === "returns" || panel.values === "log-returns";
    kept.fill(1);
    this.hasAbsences = false;
    return members.map((member, slot) => {
      const filled = carries ? (this.filled[slot] ??= new Float64Array(kept.length)) : undefined;
      filled?.set(columns[slot]);
      for (const [start, end] of panel.gaps[member]) {
        let missed = 0;
        for (let row = start; row < end; row++) {
          if (anyPresent(columns, row)) missed++;
          else kept[row] = 0;
        }
        if (start === 0 || end === kept.length || missed > LONGEST_HOLIDAY) this.hasAbsences = true;
        else if (filled) filled.fill(holdsReturns ? 0 : filled[start - 1], start, end);
        else for (let row = start; row < end; row++) kept[row] = 0;
      }
      return filled ?? columns[slot];
    });
  }

  /** Writes each week's last log price, or the sum of its returns, and its last date. Gives the number of weeks. */
  private gatherWeeks(column: Float64Array, runs: Span[], target: Float64Array): number {
    const { dates, mondays, panel } = this;
    const sums = panel.values !== "prices";
    let week = -1;
    let monday = NaN;
    for (const [start, end] of runs) {
      for (let row = start; row < end; row++) {
        if (mondays[row] !== monday) target[++week] = NaN;
        monday = mondays[row];
        dates[week] = panel.dates[row];
        if (Number.isNaN(column[row])) continue;
        target[week] = sums && !Number.isNaN(target[week]) ? target[week] + column[row] : column[row];
      }
    }
    return week + 1;
  }
}
