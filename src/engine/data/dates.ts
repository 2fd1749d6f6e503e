/** Dates are day numbers, counted from 1970-01-01, so that no time zone can shift them. */
export const MS_PER_DAY = 86_400_000;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** NaN if there is no such day. `month` counts from 1. */
export function dayFromParts(year: number, month: number, day: number): number {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (!(year >= 1000 && day >= 1 && day <= DAYS_IN_MONTH[month - 1] + leapDay)) return NaN;
  return Date.UTC(year, month - 1, day) / MS_PER_DAY;
}

/** NaN unless the text is a real `YYYY-MM-DD`. */
export function dayFromIso(text: string): number {
  const match = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text);
  return match ? dayFromParts(Number(match[1]), Number(match[2]), Number(match[3])) : NaN;
}

export function isoFromDay(day: number): string {
  const date = new Date(day * MS_PER_DAY);
  const month = date.getUTCMonth() + 1;
  const dayOfMonth = date.getUTCDate();
  return `${date.getUTCFullYear()}-${month < 10 ? "0" : ""}${month}-${dayOfMonth < 10 ? "0" : ""}${dayOfMonth}`;
}

const DAYS_OF_MONTH = Array.from({ length: 29 }, (_, day) => String(day).padStart(2, "0"));

/** Quick on ascending days, most of which share their month with the day before. */
export function isoDates(days: ArrayLike<number>): string[] {
  const dates = new Array<string>(days.length);
  let [month, dayBeforeMonth] = ["", NaN];
  for (let index = 0; index < days.length; index++) {
    const dayOfMonth = days[index] - dayBeforeMonth;
    if (dayOfMonth >= 1 && dayOfMonth <= 28) {
      dates[index] = month + DAYS_OF_MONTH[dayOfMonth];
    } else {
      dates[index] = isoFromDay(days[index]);
      month = dates[index].slice(0, -2);
      dayBeforeMonth = days[index] - Number(dates[index].slice(-2));
    }
  }
  return dates;
}

/** The same day of a later or earlier month, or that month's last if it is shorter. */
export function monthsLater(day: number, months: number): number {
  const date = new Date(day * MS_PER_DAY);
  const dayOf = (month: number, dayOfMonth: number): number =>
    Date.UTC(date.getUTCFullYear(), month, dayOfMonth) / MS_PER_DAY;
  const month = date.getUTCMonth() + months;
  return Math.min(dayOf(month, date.getUTCDate()), dayOf(month + 1, 0));
}

/** 0 for Monday to 6 for Sunday. */
export function weekday(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** The index of the last of the ascending `days` that is on or before `day`, or -1. */
export function lastOnOrBefore(days: ArrayLike<number>, day: number): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] <= day) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export interface DateRange {
  from: string;
  to: string;
}
