import type { Cell } from "../grid";

const SECONDS_PER_DAY = 86_400;
const CLOCK = /(?:^|[T ])(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([AP])M)?/i;
const COMPACT_CLOCK = /\d[T ](\d\d)(\d\d)(\d\d)Z?$/;

/** Seconds since midnight, as the cell has them: a clock, alone or after a date, a serial's fraction or a Unix time. */
export function timeOfDay(cell: Cell): number {
  const text = String(cell);
  const clock = CLOCK.exec(text) ?? COMPACT_CLOCK.exec(text);
  if (clock) {
    const [, hours, minutes, seconds = "0", half] = clock;
    const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hours);
    return 3600 * hour + 60 * Number(minutes) + Number(seconds);
  }
  const value = Number(text.replace(",", "."));
  if (value >= 3e8) return (value >= 3e11 ? value / 1000 : value) % SECONDS_PER_DAY;
  return value >= 10_000 && value % 1 > 0 ? Math.round((value % 1) * SECONDS_PER_DAY) : NaN;
}

export const isClock = (cell: Cell): boolean => /^\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[AP]M)?$/i.test(String(cell));

/** Orders the cells of a column of times, which may be clocks or plain numbers such as 93000. */
export function timeOrder(cell: Cell): number {
  return isClock(cell) ? timeOfDay(cell) : cell === "" ? NaN : Number(cell);
}

/** Hours ahead of UTC; undefined if a written time does not say. */
export function offsetOf(cell: Cell): number | undefined {
  const text = String(cell);
  const offset = /:\d\d(?:\.\d+)? ?(?:GMT|UTC)?([+-]\d\d)(?::?\d\d)?$/.exec(text);
  if (offset) return Number(offset[1]);
  return /(Z|UTC|GMT)$/.test(text) || Number(text) >= 3e8 ? 0 : undefined;
}
