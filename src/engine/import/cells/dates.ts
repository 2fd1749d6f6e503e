import { dayFromParts, MS_PER_DAY } from "../../data/dates";
import type { Cell } from "../grid";
import type { DateOrder } from "../options";
import { plain } from "./words";

/** English, German, French, Spanish, Italian, Portuguese, Dutch, Polish, Czech, Hungarian and Romanian. */
const MONTH_NAMES = [
  "january januar janner janvier enero gennaio janeiro januari styczen stycznia leden ledna ianuarie",
  "february februar fevrier febrero febbraio fevereiro februari luty lutego unor unora februarie",
  "march marz maerz mrz mars marzo marco maart mrt marzec marca brezen brezna marcius martie",
  "april avril abril aprile kwiecien kwietnia duben dubna aprilis aprilie",
  "may mai mayo maggio maio mei maj maja kveten kvetna majus",
  "june juni juin junio giugno junho czerwiec czerwca cerven cervna junius iunie",
  "july juli juillet julio luglio julho lipiec lipca cervenec cervence julius iulie",
  "august aout agosto augustus sierpien sierpnia srpen srpna augusztus",
  "september septembre septiembre settembre setembro wrzesien wrzesnia zari szeptember septembrie",
  "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika rijen rijna octombrie",
  "november novembre noviembre novembro listopad listopada listopadu noiembrie",
  "december dezember decembre diciembre dicembre dezembro grudzien grudnia prosinec prosince decembrie",
];

/** Every name, and every beginning of three letters or more that only one month has. */
const MONTHS = new Map<string, number>();
for (const whole of [false, true]) {
  MONTH_NAMES.forEach((names, index) => {
    for (const name of names.split(" ")) {
      for (let length = whole ? name.length : 3; length <= name.length; length++) {
        const known = MONTHS.get(name.slice(0, length));
        MONTHS.set(name.slice(0, length), whole || known === undefined || known === index + 1 ? index + 1 : NaN);
      }
    }
  });
}

const TIME = /(?:(?<=\d)T|,? +(?:at +)?)(?:\d\d?:\d\d.*|\d{6}Z?)$/;
const WEEKDAY =
  /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +|,? +\(?(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\)?$|^\p{L}+, +(?=\d\d?\D)/iu;
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;

/** NaN unless the text is a month's name, or the start of one. */
export function monthNamed(text: string): number {
  return MONTHS.get(plain(text)) ?? NaN;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < CENTURY_PIVOT ? 2000 : 1900);
  return digits.length === 4 && year >= 1700 && year <= 2200 ? year : NaN;
}

function endOfMonth(year: number, month: number): number {
  return Number.isNaN(dayFromParts(year, month, 1)) ? NaN : Date.UTC(year, month, 0) / MS_PER_DAY;
}

function inOrder([first, second, third]: string[], order: DateOrder): number {
  if (order === "ymd") return dayFromParts(fullYear(first), Number(second), Number(third));
  const [day, month] = order === "dmy" ? [first, second] : [second, first];
  return dayFromParts(fullYear(third), Number(month), Number(day));
}

function withMonthName(text: string, order: DateOrder): number {
  const tokens = text.replace(/(?<=\d)(st|nd|rd|th|er)\b| de\b/g, "").match(/\d+|\p{L}+/gu) ?? [];
  const names = tokens.filter((token) => !/\d/.test(token));
  const [first, second, ...more] = tokens.filter((token) => /\d/.test(token));
  const month = names.length === 1 && first && more.length === 0 ? MONTHS.get(plain(names[0])) : undefined;
  if (!month) return NaN;
  if (!second) return endOfMonth(fullYear(first), month);
  // Only "24-Jan-05" can be read two ways; a name in front settles it.
  const yearFirst = first.length === 4 || (order === "ymd" && tokens[0] === first && second.length <= 2);
  return yearFirst
    ? dayFromParts(fullYear(first), month, Number(second))
    : dayFromParts(fullYear(second), month, Number(first));
}

/**
 * A date written out, as the day that it names whatever its time and offset; NaN if it is none in that order.
 * A month or a quarter stands for its last day.
 */
export function readWrittenDate(cell: Cell, order: DateOrder): number {
  if (typeof cell === "number" || cell.length < 6 || cell.length > 64) return NaN;
  if (/^\d{4}-\d\d-\d\d$/.test(cell))
    return dayFromParts(fullYear(cell.slice(0, 4)), Number(cell.slice(5, 7)), Number(cell.slice(8)));
  if (/^-?\d*[.,]?\d*$/.test(cell)) return NaN;
  const text = cell
    .normalize("NFKC")
    .replace(TIME, "")
    .replace(WEEKDAY, "")
    .replace(/^X(?=\d{4}\.)|(?<=-\d\d)(Z|[+-]\d\d:\d\d)$/g, "");
  const numeric = /^(\d{1,4}) ?([-/.年년]) ?(\d\d?) ?([-/.月월]) ?(\d{1,4}) ?[.日일]?$/.exec(text);
  if (numeric) {
    const [, first, mark, second, otherMark, third] = numeric;
    return mark !== otherMark && mark < "z"
      ? NaN
      : inOrder([first, second, third], first.length === 4 || mark > "z" ? "ymd" : order);
  }
  if (/^\d{8}$/.test(text)) return readCompactDate(text, "ymd");
  const quarter = /^(?:Q([1-4])[ /-]?(\d{4})|(\d{4})[ :-]?Q([1-4]))$/i.exec(text);
  if (quarter) return endOfMonth(fullYear(quarter[2] ?? quarter[3]), 3 * Number(quarter[1] ?? quarter[4]));
  const month = /^(?:(\d{4}) ?[-/Mm年] ?(\d\d?)月?|(\d\d?)[-/](\d{4}))$/.exec(text);
  if (month) return endOfMonth(fullYear(month[1] ?? month[4]), Number(month[2] ?? month[3]));
  return withMonthName(text, order);
}

/** Six or eight digits; a spreadsheet may have dropped a leading zero. */
export function readCompactDate(cell: Cell, order: DateOrder): number {
  const digits = /^(\d{5,8})(?:\.0+)?$/.exec(String(cell))?.[1];
  if (!digits) return NaN;
  const text = digits.length % 2 ? `0${digits}` : digits;
  const cuts = order === "ymd" ? [text.length - 4, text.length - 2] : [2, 4];
  const day = inOrder([text.slice(0, cuts[0]), text.slice(cuts[0], cuts[1]), text.slice(cuts[1])], order);
  return day >= dayFromParts(1900, 1, 1) && day < dayFromParts(2100, 1, 1) ? day : NaN;
}

/** The serial number of 1970-01-01 in a spreadsheet. */
const SERIAL_OF_EPOCH = 25_569;

function numberBetween(cell: Cell, low: number, high: number): number {
  const value = typeof cell === "number" ? cell : /^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(",", ".")) : NaN;
  return value >= low && value < high ? value : NaN;
}

/** 2016.01 to 2016.12, or 2016.1 to 2016.4. A spreadsheet writes October as 2016.1. */
function yearWithPart(cell: Cell, scale: number, monthsInPart: number): number {
  const value = numberBetween(cell, 1800, 2100);
  const part = (value % 1) * scale;
  return Math.abs(part - Math.round(part)) < 1e-6
    ? endOfMonth(Math.floor(value), monthsInPart * Math.round(part))
    : NaN;
}

export type DateReader = (cell: Cell, order: DateOrder) => number;

/** Ways in which a plain number can be a date. Only a whole column can show that one applies. */
export const NUMERIC_DATE_READERS = {
  serial: (cell) => Math.floor(numberBetween(cell, 10_000, 73_051)) - SERIAL_OF_EPOCH,
  yearAndMonth: (cell) => endOfMonth(Math.floor(numberBetween(cell, 190_001, 210_000) / 100), Number(cell) % 100),
  compact: readCompactDate,
  unixSeconds: (cell) => Math.floor((numberBetween(cell, 3e8, 4e9) * 1000) / MS_PER_DAY),
  unixMilliseconds: (cell) => Math.floor(numberBetween(cell, 3e11, 4e12) / MS_PER_DAY),
  yearDotQuarter: (cell) => yearWithPart(cell, 10, 3),
  yearDotMonth: (cell) => yearWithPart(cell, 100, 1),
  monthDotYear: (cell) => {
    const [month, year] = /^\d\d?\.\d+$/.test(String(cell)) ? Number(cell).toFixed(4).split(".") : [];
    return year ? endOfMonth(numberBetween(year, 1900, 2100), Number(month)) : NaN;
  },
  year: (cell) => (Number.isInteger(Number(cell)) ? endOfMonth(numberBetween(cell, 1900, 2100), 12) : NaN),
} satisfies Record<string, DateReader>;

export const ORDERS: DateOrder[] = ["ymd", "dmy", "mdy"];

export function isDateFor(reader: DateReader, cell: Cell): boolean {
  return cell !== "" && ORDERS.some((order) => !Number.isNaN(reader(cell, order)));
}

export function looksLikeDate(cell: Cell): boolean {
  return isDateFor(readWrittenDate, cell);
}
