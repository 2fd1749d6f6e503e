import { lastOnOrBefore, monthsLater } from "../../engine/data/dates";

export const AS_OF_STEPS = { day: "by day", week: "by week", month: "by month" } as const;

/** One step from `day`, within the data. It always reaches another of their dates, if there is one that way. */
export function stepped(days: Int32Array, day: number, unit: keyof typeof AS_OF_STEPS, direction: 1 | -1): number {
  const row = lastOnOrBefore(days, day);
  const neighbour = days[Math.max(0, Math.min(days.length - 1, row + direction))];
  const target = { day: neighbour, week: day + 7 * direction, month: monthsLater(day, direction) }[unit];
  return Math.max(days[0], Math.min(days[days.length - 1], lastOnOrBefore(days, target) === row ? neighbour : target));
}
