import { isoFromDay } from "../../data/dates";
import type { Panel } from "../../data/panel";
import { InputError } from "../../errors";
import { counted } from "../../words";
import { requireShape } from "../../data/limits";

/** Values with their days, in any order. Several may share a name. */
export interface Observations {
  name: string;
  days: Int32Array;
  values: Float64Array;
}

export function observationsOf({ dates, names, columns }: Panel): Observations[] {
  return names.map((name, at) => ({ name, days: dates, values: columns[at] }));
}

/** Two different values of one series on one day. Whoever knows where they came from names the cause. */
export class Conflict extends InputError {
  constructor(
    readonly series: string,
    readonly day: number,
    readonly values: [number, number],
  ) {
    super(
      `${series} has two different values on ${isoFromDay(day)}: ${values.join(" and ")}. ` +
        "If the vendor has revised them, add the newer file to the study by itself.",
    );
  }
}

/**
 * One panel on the dates that have any value. A value given twice is merged, with a note.
 * Two different ones are refused, since either choice could be wrong, unless the later is to win.
 */
export function joinObservations(all: Observations[], notes: string[], laterWins = false): Panel {
  const names = [...new Set(all.map(({ name }) => name))];
  let [first, last] = [Infinity, -Infinity];
  for (const days of new Set(all.map(({ days }) => days)))
    for (const day of days) [first, last] = [Math.min(first, day), Math.max(last, day)];
  const rowOfDay = new Int32Array(Math.max(0, last - first + 1));
  for (const { days, values } of all) {
    for (let at = 0; at < days.length; at++) if (!Number.isNaN(values[at])) rowOfDay[days[at] - first] = 1;
  }
  const dates: number[] = [];
  rowOfDay.forEach((used, offset) => (rowOfDay[offset] = used ? dates.push(first + offset) - 1 : -1));
  requireShape(names.length, dates.length);

  const columns = new Map(names.map((name) => [name, new Float64Array(dates.length).fill(NaN)]));
  const repeated = new Set<number>();
  for (const { name, days, values } of all) {
    const column = columns.get(name) ?? new Float64Array();
    for (let at = 0; at < days.length; at++) {
      if (Number.isNaN(values[at])) continue;
      const row = rowOfDay[days[at] - first];
      if (column[row] === values[at]) repeated.add(days[at]);
      else if (!laterWins && !Number.isNaN(column[row])) throw new Conflict(name, days[at], [column[row], values[at]]);
      column[row] = values[at];
    }
  }
  if (repeated.size > 0)
    notes.push(
      `Merged identical duplicates on ${counted(repeated.size, "date")}, such as ${isoFromDay([...repeated][0])}.`,
    );
  return { dates: Int32Array.from(dates), names, columns: [...columns.values()] };
}
