import type { Dataset } from "../../data/dataset";
import { weekday } from "../../data/dates";
import { selectSeries, type Panel } from "../../data/panel";
import { LONGEST_HOLIDAY, withoutImpossibleValues } from "../../sample/calendar";
import type { LossSettings } from "./settings";

// The steps of sample/calendar.ts, arranged to be repeated for thousands of pairs: logarithms are taken and gaps are
// found once a series, and a pair's calendar comes from the gaps alone.

type Gap = [start: number, end: number];

/** Log prices or log returns on the file's calendar. */
export interface LogPanel extends Panel {
  values: Dataset["values"];
  gaps: Gap[][];
}

function gapsOf(column: Float64Array): Gap[] {
  const gaps: Gap[] = [];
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

/** Gives the returns of a few series on their own calendar. Each answer is overwritten by the next. */
export class OwnCalendar {
  private readonly kept: Uint8Array;
  private readonly rows: Int32Array;
  private readonly dates: Int32Array;
  private readonly mondays: Int32Array;
  private readonly filled: Float64Array[] = [];
  private readonly returns: Float64Array[] = [];

  constructor(
    private readonly panel: LogPanel,
    private readonly settings: Pick<LossSettings, "calendar" | "frequency">,
  ) {
    this.kept = new Uint8Array(panel.dates.length);
    this.rows = new Int32Array(panel.dates.length);
    this.dates = new Int32Array(panel.dates.length);
    this.mondays = panel.dates.map((day) => day - weekday(day));
  }

  returnsOf(names: string[]): Panel {
    const { panel, kept, rows, dates } = this;
    const aligned = this.align(names.map((name) => panel.names.indexOf(name)));
    const allDates = panel.dates;
    let count = 0;
    for (let row = 0; row < kept.length; row++) {
      rows[count] = row;
      dates[count] = allDates[row];
      count += kept[row];
    }
    const isWeekly = this.settings.frequency === "weekly";
    let length = count;
    const columns = aligned.map((column, slot) => {
      const target = (this.returns[slot] ??= new Float64Array(kept.length));
      if (isWeekly) length = this.gatherWeeks(column, count, target);
      else for (let index = 0; index < count; index++) target[index] = column[rows[index]];
      if (panel.values !== "prices") return target.subarray(0, length);
      for (let index = length - 1; index > 0; index--) target[index] -= target[index - 1];
      return target.subarray(1, length);
    });
    return { dates: dates.subarray(panel.values === "prices" ? 1 : 0, length), names, columns };
  }

  /** Marks the kept rows, and gives the columns with any carried values. */
  private align(members: number[]): Float64Array[] {
    const { panel, kept } = this;
    const columns = members.map((member) => panel.columns[member]);
    const carries = this.settings.calendar === "carry";
    const holdsReturns = panel.values === "returns" || panel.values === "log-returns";
    kept.fill(1);
    return members.map((member, slot) => {
      const filled = carries ? (this.filled[slot] ??= new Float64Array(kept.length)) : undefined;
      filled?.set(columns[slot]);
      for (const [start, end] of panel.gaps[member]) {
        let missed = 0;
        for (let row = start; row < end; row++) {
          if (anyPresent(columns, row)) missed++;
          else kept[row] = 0;
        }
        if (start === 0 || end === kept.length || missed > LONGEST_HOLIDAY) continue;
        if (filled) filled.fill(holdsReturns ? 0 : filled[start - 1], start, end);
        else for (let row = start; row < end; row++) kept[row] = 0;
      }
      return filled ?? columns[slot];
    });
  }

  /** Writes each week's last log price, or the sum of its returns, and its last date. Gives the number of weeks. */
  private gatherWeeks(column: Float64Array, count: number, target: Float64Array): number {
    const { rows, dates, mondays, panel } = this;
    const sums = panel.values !== "prices";
    let week = -1;
    for (let index = 0; index < count; index++) {
      const row = rows[index];
      if (index === 0 || mondays[row] !== mondays[rows[index - 1]]) target[++week] = NaN;
      dates[week] = panel.dates[row];
      if (Number.isNaN(column[row])) continue;
      target[week] = sums && !Number.isNaN(target[week]) ? target[week] + column[row] : column[row];
    }
    return week + 1;
  }
}
