import { isoFromDay } from "../data/dates";
import { clearMissing, countPresent, keepRows, selectSeries, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { indices, sum } from "../numerics/statistics";
import { counted, listInWords } from "../words";
import { reachesEnd } from "./calendar";
import type { SampleSettings } from "./settings";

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

export type PeriodRule = Pick<SampleSettings, "minCoverage"> & Partial<Pick<SampleSettings, "sampleRule">>;

/** For each column, why it is left out, or nothing if it is kept. */
function absencesByCoverage({ dates, columns }: Panel, minCoverage: number): (string | undefined)[] {
  return columns.map((column) => {
    const present = countPresent(column);
    return present > 0 && present / dates.length >= minCoverage
      ? undefined
      : reasonForAbsence(column, dates, minCoverage);
  });
}

/** Of the banks alive at the end, the earliest listed so many that banks × shared dates is largest. */
function absencesAtPresent({ dates, columns }: Panel, minCoverage: number, fewest: number): (string | undefined)[] {
  const hasValue = (value: number): boolean => !Number.isNaN(value);
  const firsts = columns.map((column) => column.findIndex(hasValue));
  const absences = columns.map((column, at) => {
    const last = column.findLastIndex(hasValue);
    if (last < 0) return "no values in the period";
    if (!reachesEnd(last, dates)) return `ends ${isoFromDay(dates[last])}`;
    const life = column.subarray(firsts[at]);
    const isWhole = countPresent(life) / life.length >= minCoverage;
    return isWhole ? undefined : reasonForAbsence(life, dates.subarray(firsts[at]), minCoverage);
  });
  const alive = indices(columns.length).filter((at) => !absences[at]);
  alive.sort((a, b) => firsts[a] - firsts[b]);
  const complete = new Uint8Array(dates.length).fill(1);
  let best = { values: -1, start: Infinity };
  alive.forEach((at, place) => {
    clearMissing(complete, columns[at]);
    if (place + 1 < fewest || firsts[alive[place + 1]] === firsts[at]) return;
    const values = (place + 1) * sum(complete);
    if (values >= best.values) best = { values, start: firsts[at] };
  });
  for (const at of alive) if (firsts[at] > best.start) absences[at] = `starts ${isoFromDay(dates[firsts[at]])}`;
  return absences;
}

/** Keeps the series that the rule asks for, then the dates on which all of those have a value. */
export function formPeriod(panel: Panel, { minCoverage, sampleRule }: PeriodRule, fewestSeries = 2): Period {
  const absences =
    sampleRule === "present"
      ? absencesAtPresent(panel, minCoverage, fewestSeries)
      : absencesByCoverage(panel, minCoverage);
  const leftOut = absences.flatMap((reason, at): LeftOut[] => (reason ? [{ series: panel.names[at], reason }] : []));
  const series = panel.names.filter((_, at) => !absences[at]);
  const other = sampleRule === "present" ? "the sample rule (--sample-rule)" : "the least coverage (--min-coverage)";
  const remedy = `Choose another period (--from, --to) or change ${other}.`;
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
