import { dayFromParts, lastOnOrBefore, MS_PER_DAY } from "../../engine/data/dates";

export const AS_OF_STEPS = { day: "by day", week: "by week", month: "by month" } as const;

function monthsLater(day: number, months: number): number {
  const date = new Date(day * MS_PER_DAY);
  const index = 12 * date.getUTCFullYear() + date.getUTCMonth() + months;
  const candidates = [0, 1, 2, 3].map((fewer) =>
    dayFromParts(Math.floor(index / 12), (index % 12) + 1, date.getUTCDate() - fewer),
  );
  return candidates.find((candidate) => !Number.isNaN(candidate)) ?? day;
}

/** One step from `day`, within the data. It always reaches another of their dates, if there is one that way. */
export function stepped(days: Int32Array, day: number, unit: keyof typeof AS_OF_STEPS, direction: 1 | -1): number {
  const row = lastOnOrBefore(days, day);
  const neighbour = days[Math.max(0, Math.min(days.length - 1, row + direction))];
  const target = { day: neighbour, week: day + 7 * direction, month: monthsLater(day, direction) }[unit];
  return Math.max(days[0], Math.min(days[days.length - 1], lastOnOrBefore(days, target) === row ? neighbour : target));
}
