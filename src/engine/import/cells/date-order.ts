import { isoFromDay } from "../../data/dates";
import { InputError } from "../../errors";
import { quoted, type Cell } from "../grid";
import { DATE_ORDERS, Question, type DateOrder } from "../options";
import { ORDERS, type DateReader } from "./dates";
import { plain } from "./words";

/** One reading must wander this many times farther through the calendar than another to be ruled out. */
const CLEARLY_FARTHER = 5;

function travel(days: number[]): number {
  return days.reduce((total, day, at) => total + Math.abs(day - (days[at - 1] ?? day)), 0);
}

function orderInHeading(headings: Cell[]): DateOrder | undefined {
  const patterns: Record<DateOrder, RegExp> = { dmy: /(dd|tt|jj)mm(yy|jj|aa|rr)/, mdy: /mmddyy/, ymd: /yymmdd/ };
  return ORDERS.find((order) => headings.some((heading) => patterns[order].test(plain(heading))));
}

export interface DateColumn {
  reader: DateReader;
  /** Every one is a date in some order. */
  cells: Cell[];
  headings: Cell[];
  place(index: number): string;
}

/**
 * The one order in which all the cells are dates. Day against month is never guessed from how regular the dates look,
 * since twelve days of one month and the firsts of twelve months are both ordinary data.
 */
export function decideDateOrder(
  { reader, cells, headings, place }: DateColumn,
  given?: DateOrder,
): { order: DateOrder; matters: boolean } {
  const distinct = [...new Set(cells)];
  const readings = ORDERS.map((order) => ({ order, days: distinct.map((cell) => reader(cell, order)) }));
  const misfit = (order: DateOrder): Cell => distinct[readings[ORDERS.indexOf(order)].days.findIndex(Number.isNaN)];
  const tell = (cell: Cell): string => `${quoted(cell)} on ${place(cells.indexOf(cell))}`;
  const valid = readings.filter(({ days }) => !days.some(Number.isNaN));
  const different = valid.filter(
    ({ days }, at) => !valid.slice(0, at).some((earlier) => earlier.days.every((day, cell) => day === days[cell])),
  );
  const answers = different.map(({ order, days }): [string, string] => [
    order,
    `${DATE_ORDERS[order]}: ${isoFromDay(days[0])} to ${isoFromDay(days[days.length - 1])}`,
  ]);
  if (valid.length === 0) {
    const [best, next] = readings.toSorted(
      (a, b) => a.days.filter(Number.isNaN).length - b.days.filter(Number.isNaN).length,
    );
    throw new InputError(
      `The dates are not all in one order: ${tell(misfit(best.order))} does not agree with ${tell(misfit(next.order))}. Write them all the same way.`,
    );
  }
  const agree = different.length === 1;
  const matters = valid.length < ORDERS.length || !agree;
  if (given && valid.some(({ order }) => order === given)) return { order: given, matters };
  // Year-first digits are not in doubt, so an order given for other files does not apply to them.
  if (given && !(valid.length === 1 && valid[0].order === "ymd" && /^\d{8}/.test(String(cells[0])))) {
    throw new Question(
      `${tell(misfit(given))} is no date in the order ${DATE_ORDERS[given].toLowerCase()}. Choose another order (--date-order).`,
      "dateOrder",
      answers,
    );
  }
  const hinted = valid.find(({ order }) => order === orderInHeading(headings));
  if (agree || hinted) return { order: (hinted ?? valid[0]).order, matters };

  const yearFirst = valid.find(({ order }) => order === "ymd");
  const yearLast = different.filter(({ order }) => order !== "ymd");
  const beats = (winner: number[], loser: number[]): boolean => CLEARLY_FARTHER * travel(winner) < travel(loser);
  if (yearFirst && yearLast.every(({ days }) => beats(yearFirst.days, days))) return { order: "ymd", matters };
  if (yearFirst && yearLast.length === 1 && beats(yearLast[0].days, yearFirst.days))
    return { order: yearLast[0].order, matters };
  const example = distinct.find((_, at) => valid.some(({ days }) => days[at] !== valid[0].days[at])) ?? distinct[0];
  throw new Question(
    `Dates such as ${tell(example)} can be read in more than one way. Say which comes first (--date-order ${different.map(({ order }) => order).join(" or ")}).`,
    "dateOrder",
    answers,
  );
}
