import { weekday } from "../../data/dates";
import { requireShape } from "../../data/limits";
import { decideDateOrder } from "../cells/date-order";
import { NUMERIC_DATE_READERS, type DateReader } from "../cells/dates";
import { offsetOf, timeOfDay } from "../cells/times";
import { cellAt, quoted, type Cell, type Grid } from "../grid";
import type { DateOrder, DayShift, ReadingOptions } from "../options";
import type { Body } from "./body";
import { readWrittenOrSerial } from "./date-axis";

export interface RowDays {
  daysOf(rows: number[], dateColumn: number): Int32Array;
  /** Each is absent where the dates leave no doubt. */
  dateOrder?: DateOrder;
  dayShift?: DayShift;
}

const [FRIDAY, SATURDAY, HOUR] = [4, 5, 3600];
/** Midnight is 11:00 UTC in Auckland's summer and 23:00 in London's. */
const isLate = (cell: Cell): boolean => timeOfDay(cell) >= 11 * HOUR;
const MOST_ZONES = 8;

function hasWeekendsForFridays(days: number[]): boolean {
  const share = (test: (day: number) => boolean): number => days.map(weekday).filter(test).length / days.length;
  return share((day) => day >= SATURDAY) > 0.08 && share((day) => day === FRIDAY) < 0.02;
}

/** Markets in the Gulf and Tel Aviv do trade on Sundays and not on Fridays, but close by 13:00 UTC. */
function areMidnights(late: Cell[]): boolean {
  const times = new Set(late.map(timeOfDay));
  const isWestern = (cell: Cell): boolean => (offsetOf(cell) ?? (timeOfDay(cell) >= 15 * HOUR ? 0 : Infinity)) < 2;
  return (
    times.size <= MOST_ZONES &&
    [...times].every((time) => time % (HOUR / 2) === 0) &&
    [...times].some((time) => time !== 12 * HOUR) &&
    late.every(isWestern)
  );
}

/** Local midnight, saved in UTC, falls on the day before. Sundays with no Fridays give that away. */
function shiftDays(days: Map<Cell, number>, options: ReadingOptions, notes: string[]): DayShift | undefined {
  const cells = [...days.keys()];
  const late = cells.filter((cell) => (typeof cell === "number" || cell.length > 8) && isLate(cell));
  const doubtful = late.length > 0 ? late : cells;
  const doubtfulDays = doubtful.map((cell) => days.get(cell) ?? 0);
  const isOdd = hasWeekendsForFridays(doubtfulDays);
  const isSure = isOdd && late.length > 0 && areMidnights(late) && options.edition !== 1;
  const shift = options.dayShift ?? (isSure ? "next" : isOdd ? "none" : undefined);
  if (shift === "next") doubtful.forEach((cell, at) => days.set(cell, doubtfulDays[at] + 1));
  if (options.dayShift) return shift;
  if (isSure)
    notes.push(
      `Times such as ${quoted(late[0])} fall on Sundays and never on Fridays, so they were taken as local midnight of the next day (--day-shift).`,
    );
  else if (isOdd && cells.length > 10)
    notes.push(
      "The dates fall on weekends and never on Fridays. Unless the market trades so, they are a day early: shift them (--day-shift next).",
    );
  return shift;
}

/** Settles how the dates are written, and gives each row its day. */
export function rowDays(
  grid: Grid,
  start: number,
  { bodies, reader }: { bodies: Body[]; reader: DateReader },
  options: ReadingOptions,
  notes: string[],
): RowDays {
  const dated = bodies.flatMap(({ rows }) => rows);
  const cells = bodies.flatMap(({ rows, dateColumn }) => rows.map((row) => cellAt(grid, row, dateColumn)));
  const headings = grid.rows.slice(0, start).map((row) => row[bodies[0].dateColumn] ?? "");
  const { order, matters } = decideDateOrder(
    { reader, cells, headings, place: (at) => grid.place(dated[at]) },
    options.dateOrder,
  );
  const readsSerials = reader === NUMERIC_DATE_READERS.serial || reader === readWrittenOrSerial;
  const offset = (cell: Cell): number => (readsSerials && typeof cell === "number" ? (grid.serialOffset ?? 0) : 0);
  const days = new Map([...new Set(cells)].map((cell) => [cell, reader(cell, order) + offset(cell)]));
  requireShape(0, new Set(days.values()).size);
  return {
    dayShift: shiftDays(days, options, notes),
    dateOrder: matters ? order : undefined,
    daysOf: (rows, column) => Int32Array.from(rows, (row) => days.get(cellAt(grid, row, column)) ?? 0),
  };
}
