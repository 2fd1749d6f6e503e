import { isoFromDay } from "../../../engine/data/dates";
import type { NamedPeriod } from "../../../study/study";

/** A stub of a year at either end is too short to rank banks on. */
const FEWEST_DATES = 120;
const MOST_COLUMNS = 20;

/** The calendar years that the dates cover well, several to a span if there are many. */
export function calendarYears(days: ArrayLike<number>): NamedPeriod[] {
  const counts = new Map<string, number>();
  for (const date of Array.from(days, isoFromDay))
    counts.set(date.slice(0, 4), (counts.get(date.slice(0, 4)) ?? 0) + 1);
  const years = [...counts].filter(([, count]) => count >= FEWEST_DATES).map(([year]) => year);
  const size = Math.ceil(years.length / MOST_COLUMNS);
  return years.flatMap((first, at) => {
    if (at % size > 0) return [];
    const last = years[Math.min(at + size, years.length) - 1];
    return { name: first === last ? first : `${first}–${last.slice(2)}`, from: `${first}-01-01`, to: `${last}-12-31` };
  });
}
