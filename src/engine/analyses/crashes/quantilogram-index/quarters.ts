import { dayFromParts, isoFromDay, lastOnOrBefore } from "../../../data/dates";
import { InputError } from "../../../errors";
import { indices } from "../../../numerics/statistics";
import { counted } from "../../../words";
import type { Chunk } from "../../task";

/** The rows of a run of calendar quarters. */
export interface QuarterWindow extends Chunk {
  firstDay: number;
  /** Its last date in the data, or the quarter's last day if the data have none in it. */
  lastDay: number;
}

function quarterOf(day: number): number {
  const [year, month] = isoFromDay(day).split("-").map(Number);
  return 4 * year + Math.floor((month - 1) / 3);
}

function startOf(quarter: number): number {
  return dayFromParts(Math.floor(quarter / 4), 3 * (quarter % 4) + 1, 1);
}

/** Every run of `length` quarters from the first date's to the last date's, whole or not. */
export function quarterWindows(dates: Int32Array, length: number): QuarterWindow[] {
  const firstQuarter = quarterOf(dates[0]);
  const quarters = quarterOf(dates[dates.length - 1]) - firstQuarter + 1;
  if (quarters < length) {
    throw new InputError(
      `The window of ${length} quarters is longer than the sample, which touches ${counted(quarters, "quarter")}. ` +
        "Shorten the window (--quarters) or use a longer period.",
    );
  }
  return indices(quarters - length + 1).map((window) => {
    const firstDay = startOf(firstQuarter + window);
    const quarterEnd = startOf(firstQuarter + window + length) - 1;
    const [first, end] = [lastOnOrBefore(dates, firstDay - 1) + 1, lastOnOrBefore(dates, quarterEnd) + 1];
    return { first, end, firstDay, lastDay: end > first ? dates[end - 1] : quarterEnd };
  });
}
