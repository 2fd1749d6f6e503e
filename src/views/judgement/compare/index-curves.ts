import type { DaySpan } from "../../../charts/DateCursor";
import type { Format } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import type { SystemIndex } from "../../../engine/analyses/judgement";
import { isoFromDay } from "../../../engine/data/dates";
import { daysOf, type ViewDates } from "../../../shell/use-dates";
import { datesInWords } from "../../../shell/wording";
import { useData } from "../../../shell/use-data";
import { within, type Curve } from "./rescale";

/** The zoom, kept within the study's own dates, which an outside index may outrun by decades. */
export function useSpan({ zooming: { zoom } }: ViewDates): DaySpan {
  const days = useData().panel.dates;
  const [first, last] = [days[0], days[days.length - 1]];
  return zoom && zoom[0] < last && zoom[1] > first
    ? [Math.max(first, zoom[0]), Math.min(last, zoom[1])]
    : [first, last];
}

export function spanInWords([from, to]: DaySpan): string {
  return datesInWords(isoFromDay(from), isoFromDay(to));
}

export function curveOf({ dates, values }: SystemIndex, span: DaySpan): Curve {
  return within({ days: daysOf(dates), values: Array.from(values) }, span);
}

/** One row for each day on which any curve has a value. */
export function curveTable(curves: (Curve & { label: string })[], format?: Format): Table {
  const byDay = curves.map(({ days, values }) => new Map(days.map((day, row) => [day, values[row]])));
  const days = [...new Set(curves.flatMap((curve) => curve.days))].sort((a, b) => a - b);
  return {
    columns: [{ label: "Date" }, ...curves.map(({ label }) => ({ label, format }))],
    rows: days.map((day) => [isoFromDay(day), ...byDay.map((values) => values.get(day) ?? NaN)]),
  };
}
