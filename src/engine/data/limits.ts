import { InputError } from "../errors";
import { counted } from "../words";

export const MOST_BYTES = 100 * 1024 * 1024;
export const MOST_SERIES = 2000;
export const MOST_DATES = 100_000;
/** Both limits at once would take 1.6 GB. */
const MOST_CELLS = 50_000_000;

export function requireSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new InputError(
    `This is ${Math.ceil(bytes / 2 ** 20)} MB or more unpacked, and the limit is 100 MB. Keep only the banks, fields and dates that you need.`,
  );
}

export function requireShape(series: number, dates: number): void {
  const refuse = (count: number, limit: number, what: string): never => {
    throw new InputError(
      `There are ${counted(count, what, what)}, and the limit is ${counted(limit, what, what)}. Keep only those that you need.`,
    );
  };
  if (series > MOST_SERIES) refuse(series, MOST_SERIES, "series");
  if (dates > MOST_DATES) refuse(dates, MOST_DATES, "dates");
  if (series * dates > MOST_CELLS) refuse(series * dates, MOST_CELLS, "cells");
}
