import { sum } from "../../../numerics/statistics";

/** A step of the total that is mostly a crash, or a rally, dropping out of the window. */
export interface Exit {
  /** The first window without it. */
  date: string;
  /** The day of the crash or rally. */
  day: string;
  /** The whole step, in points. */
  change: number;
  /** The part of it that comes of dropping the oldest rows. */
  points: number;
}

export interface Change {
  from: string;
  to: string;
  /** In points. */
  change: number;
  /** The part of it that is crashes or rallies of the earlier window dropping out. */
  fromExits: number;
  /** The one of them that counts most. */
  day?: string;
  isMostlyExits: boolean;
}

/** In points. Any exit would be most of a change near zero. */
const LEAST_CHANGE = 1;

export const isMostOf = (part: number, whole: number): boolean => whole !== 0 && part / whole > 0.5;

/** How the total changed between two windows, given by their positions, and how much of that is old news. */
export function changeBetween(
  { dates, total, exits }: { dates: string[]; total: ArrayLike<number>; exits: Exit[] },
  first: number,
  last: number,
): Change {
  const [from, to] = [dates[first], dates[last]];
  // A day that came and went between the two is in neither window.
  const gone = exits.filter(({ date, day }) => day <= from && date > from && date <= to);
  const change = total[last] - total[first];
  const fromExits = sum(gone.map(({ points }) => points));
  const chief = gone.toSorted((a, b) => Math.sign(fromExits) * (b.points - a.points)).at(0);
  const isMostlyExits = Math.abs(change) >= LEAST_CHANGE && isMostOf(fromExits, change);
  return { from, to, change, fromExits, day: chief?.day, isMostlyExits };
}
