import { quantile } from "../../numerics/statistics";
import {
  isDateFor,
  looksLikeDate,
  NUMERIC_DATE_READERS,
  ORDERS,
  readWrittenDate,
  type DateReader,
} from "../cells/dates";
import { isMissing, looksLikeNumber } from "../cells/numbers";
import { isDateHeading, plain } from "../cells/words";
import { spread, type Cell } from "../grid";

/** How a line of cells holds dates. */
export interface DateAxis {
  reader: DateReader;
  /** Written dates and digits such as 20200131 beat serial numbers, which prices can resemble. */
  certain: boolean;
  labelled: boolean;
  /** How many different dates were seen, and the share of steps between them that go the commonest way. */
  distinct: number;
  sorted: number;
}

const SAMPLE = 400;
/** Titles and headings are looked for this far down. */
export const HEAD_ROWS = 60;

function describe(cells: Cell[], reader: DateReader): Pick<DateAxis, "distinct" | "sorted"> & { typicalStep: number } {
  const readings = ORDERS.map((order) => {
    const days = cells.map((cell) => reader(cell, order)).filter(Number.isFinite);
    const steps = days.slice(1).map((day, at) => day - days[at]);
    const moving = steps.filter((step) => step !== 0);
    const forward = moving.filter((step) => step > 0).length;
    const sorted = moving.length === 0 ? 0 : Math.max(forward, moving.length - forward) / moving.length;
    return {
      count: days.length,
      distinct: new Set(days).size,
      sorted,
      typicalStep: quantile(moving.map(Math.abs), 0.5),
    };
  });
  return readings.sort((a, b) => b.count - a.count || b.sorted - a.sorted || a.typicalStep - b.typicalStep)[0];
}

/** A spreadsheet leaves some dates as text and turns others into serial numbers. */
export const readWrittenOrSerial: DateReader = (cell, order) =>
  typeof cell === "number" ? NUMERIC_DATE_READERS.serial(cell) : readWrittenDate(cell, order);

/** Whether a column, or a row, holds dates. `line` is all of it, with any titles and headings. */
export function dateAxisOf(line: Cell[]): DateAxis | undefined {
  const head = line.slice(0, HEAD_ROWS);
  const labelled = head.some(isDateHeading);
  // A bank that lists late starts with many blanks, under a title that may hold a date.
  const filled: Cell[] = [];
  for (let at = 0; at < line.length && filled.length < SAMPLE; at++) if (!isMissing(line[at])) filled.push(line[at]);
  const written = filled.filter(looksLikeDate);
  const numbers = filled.filter(looksLikeNumber);
  if (written.length > 0 && written.length >= (labelled ? 0.1 : 1) * numbers.length) {
    return { reader: readWrittenOrSerial, certain: true, labelled, ...describe(written, readWrittenOrSerial) };
  }
  if (numbers.length === 0) return undefined;

  const everywhere = spread(line, SAMPLE).filter((cell) => !isMissing(cell) && looksLikeNumber(cell));
  const fitting = Object.entries(NUMERIC_DATE_READERS).flatMap(([name, reader]: [string, DateReader]) => {
    const fits = (cells: Cell[]): boolean =>
      cells.filter((cell) => isDateFor(reader, cell)).length >= 0.9 * cells.length;
    if (!isDateFor(reader, numbers[numbers.length >> 1]) || !fits(numbers) || !fits(everywhere)) return [];
    const { typicalStep, ...shape } = describe(numbers, reader);
    const certain = name === "compact" && numbers.every((cell) => /^(19|20)\d{6}$/.test(String(cell)));
    const whole = numbers.every((cell) => /^\d+([.,]0+)?$/.test(String(cell)));
    const plausible =
      name === "year"
        ? head.some((cell) => ["year", "fyear", "jahr"].includes(plain(cell)))
        : name.includes("Dot")
          ? (labelled && shape.distinct > 1) || (shape.sorted === 1 && shape.distinct > 5 && typicalStep < 100)
          : labelled ||
            (certain && shape.distinct > 1) ||
            (whole && shape.sorted > 0.9 && numbers.length > 2 && typicalStep < 400);
    return plausible ? [{ name, typicalStep, axis: { reader, certain, labelled, ...shape } }] : [];
  });
  // 200101, 200102 … 200112, 200201 are months; 200101 … 200131 are days. Five digits are a serial number.
  const preferred = fitting.find(
    ({ name }) => name === "serial" || (name === "yearAndMonth" && new Set(numbers).size > 12),
  );
  return (preferred ?? fitting.find(({ name }) => name === "compact") ?? fitting[0])?.axis;
}

/** The best first: labelled before not, certain before not, then the more varied. */
export function compareAxes(a: DateAxis, b: DateAxis): number {
  const varied = (axis: DateAxis): number => Number(axis.distinct > 2);
  // "Date of listing" is labelled too, but has a date or two for each bank.
  const outnumbers = (one: DateAxis, other: DateAxis): boolean => one.certain && one.distinct > 5 * other.distinct;
  return (
    varied(b) - varied(a) ||
    Number(outnumbers(b, a)) - Number(outnumbers(a, b)) ||
    Number(b.labelled) - Number(a.labelled) ||
    Number(b.certain) - Number(a.certain) ||
    Number(b.distinct > 1.5 * a.distinct) - Number(a.distinct > 1.5 * b.distinct)
  );
}
