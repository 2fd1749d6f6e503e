import { isoFromDay } from "../data/dates";
import { clearMissing, countPresent, keepRows, selectSeries, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { counted, listInWords } from "../words";

export interface LeftOut {
  series: string;
  reason: string;
}

/** The keys that every result on a period has. */
export interface PeriodKeys {
  series: string[];
  observations: number;
  start: string;
  end: string;
  leftOut: LeftOut[];
  /** Kept series that start late or end early, and so cut the period short for all. */
  shortenedBy?: Record<"start" | "end", string[]>;
}

export interface Period {
  /** No value is missing. */
  panel: Panel;
  keys: PeriodKeys;
}

function reasonForAbsence(column: Float64Array, dates: Int32Array, minCoverage: number): string {
  const first = column.findIndex((value) => !Number.isNaN(value));
  if (first < 0) return "no values in the period";
  const last = column.findLastIndex((value) => !Number.isNaN(value));
  const causes = [
    ...(first > 0 ? [`starts ${isoFromDay(dates[first])}`] : []),
    ...(last < column.length - 1 ? [`ends ${isoFromDay(dates[last])}`] : []),
  ];
  const coverage = Math.floor((100 * countPresent(column)) / column.length);
  return `${causes.join(", ") || "has long gaps"}, so covers ${coverage}% of the dates where ${Math.round(100 * minCoverage)}% is needed`;
}

/** Fewer dates lost at one end are not worth a word. */
const NOTABLE_LOSS = 20;

function shortenersOf({ dates, names, columns }: Panel, complete: Uint8Array): PeriodKeys["shortenedBy"] {
  const lacking = (row: number): string[] => names.filter((_, at) => Number.isNaN(columns[at][row]));
  const [first, last] = [complete.indexOf(1), complete.lastIndexOf(1)];
  const start = first >= NOTABLE_LOSS ? lacking(first - 1) : [];
  const end = dates.length - last > NOTABLE_LOSS ? lacking(last + 1) : [];
  return start.length + end.length > 0 ? { start, end } : undefined;
}

/** Keeps the series that cover enough of the dates, then the dates on which all of those have a value. */
export function formPeriod(panel: Panel, minCoverage: number, fewestSeries = 2): Period {
  const leftOut: LeftOut[] = [];
  const series = panel.names.filter((name, index) => {
    const present = countPresent(panel.columns[index]);
    if (present > 0 && present / panel.dates.length >= minCoverage) return true;
    leftOut.push({ series: name, reason: reasonForAbsence(panel.columns[index], panel.dates, minCoverage) });
    return false;
  });
  const remedy = "Choose another period (--from, --to) or change the least coverage (--min-coverage).";
  if (series.length < fewestSeries) {
    const absent = leftOut.length > 0 ? ` Left out: ${listInWords(leftOut.map((entry) => entry.series))}.` : "";
    throw new InputError(
      `This period has ${counted(series.length, "bank")} and needs ${fewestSeries}.${absent} ${remedy}`,
    );
  }
  const covered = selectSeries(panel, series);
  const complete = new Uint8Array(panel.dates.length).fill(1);
  for (const column of covered.columns) clearMissing(complete, column);
  const kept = keepRows(covered, complete);
  const observations = kept.dates.length;
  if (observations === 0) throw new InputError(`The banks of this period have no date in common. ${remedy}`);
  const [start, end] = [isoFromDay(kept.dates[0]), isoFromDay(kept.dates[observations - 1])];
  return {
    panel: kept,
    keys: { series, observations, start, end, leftOut, shortenedBy: shortenersOf(covered, complete) },
  };
}
