import type { DaySpan } from "../../../charts/DateCursor";
import { lastOnOrBefore } from "../../../engine/data/dates";
import { mean, standardDeviation } from "../../../engine/numerics/statistics";

export interface Curve {
  days: number[];
  values: number[];
}

/** The part of the curve within the span, both ends included. */
export function within({ days, values }: Curve, [from, to]: DaySpan): Curve {
  const [first, end] = [lastOnOrBefore(days, from - 1) + 1, lastOnOrBefore(days, to) + 1];
  return { days: days.slice(first, end), values: values.slice(first, end) };
}

/** Undefined if it does not vary. */
export function standardised({ days, values }: Curve): Curve | undefined {
  const known = values.filter(Number.isFinite);
  if (new Set(known).size < 2) return undefined;
  const [centre, spread] = [mean(known), standardDeviation(known)];
  return { days, values: values.map((value) => (value - centre) / spread) };
}

/** The first day by which every curve has had a value. */
export function commonStart(curves: Curve[]): number {
  return Math.max(...curves.flatMap(({ days, values }) => days[values.findIndex(Number.isFinite)] ?? []));
}

/** 100 at its last value by the base day. Undefined unless that is above zero. */
export function rebased({ days, values }: Curve, baseDay: number): Curve | undefined {
  const base = values.findLast((value, row) => days[row] <= baseDay && Number.isFinite(value)) ?? NaN;
  return base > 0 ? { days, values: values.map((value) => (100 * value) / base) } : undefined;
}

/** The value in force on a day: the last one, unless the curve has not begun or has ended. */
export function valueOn({ days, values }: Curve, day: number): number {
  return day > days[days.length - 1] ? NaN : (values[lastOnOrBefore(days, day)] ?? NaN);
}
