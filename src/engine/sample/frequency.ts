import type { ValueKind } from "../data/dataset";
import { MS_PER_DAY, weekday } from "../data/dates";
import type { Panel } from "../data/panel";
import { stepOf, STEPS_PER_YEAR, type Step } from "../data/step";
import { mean, sum } from "../numerics/statistics";
import type { Frequency } from "./settings";
import { mostlyKeepSign } from "./signs";

const STEPS: Record<Frequency, Step> = { daily: "day", weekly: "week", monthly: "month" };

/** The step of the rows that are analysed: the chosen frequency's, unless the file's own is longer. */
export function analysedStep(dates: Int32Array, frequency: Frequency = "daily"): Step {
  const [own, chosen] = [stepOf(dates), STEPS[frequency] ?? "day"];
  return STEPS_PER_YEAR[own] < STEPS_PER_YEAR[chosen] ? own : chosen;
}

/** The first day of the Monday-to-Sunday week, or of the month, that holds the day. */
export function startOfSpan(day: number, frequency: Frequency): number {
  if (frequency === "daily") return day;
  return day - (frequency === "weekly" ? weekday(day) : new Date(day * MS_PER_DAY).getUTCDate() - 1);
}

/** One row for each week or month, under its last date. */
export function gatherRows(panel: Panel, frequency: Frequency, gather: (values: Float64Array) => number): Panel {
  if (frequency === "daily") return panel;
  const spans = panel.dates.map((day) => startOfSpan(day, frequency));
  const ends = Array.from(spans.keys(), (row) => row + 1).filter((end) => spans[end] !== spans[end - 1]);
  return {
    dates: Int32Array.from(ends, (end) => panel.dates[end - 1]),
    names: panel.names,
    columns: panel.columns.map((column) =>
      Float64Array.from(ends, (end, span) => gather(column.subarray(ends[span - 1] ?? 0, end))),
    ),
  };
}

export const lastOf = (values: Float64Array): number => values[values.length - 1];
const compounded = (returns: Float64Array): number => Math.expm1(sum(returns.map(Math.log1p)));

/** Prices are a span's last and returns add up. Ready-made series that keep their sign, as volatilities do, are averaged. */
export function atFrequency(panel: Panel, frequency: Frequency, values: ValueKind): Panel {
  if (frequency === "daily") return panel;
  const ofSeries = values === "series" && mostlyKeepSign(panel.columns) ? mean : sum;
  return gatherRows(
    panel,
    frequency,
    { prices: lastOf, returns: compounded, "log-returns": sum, series: ofSeries }[values],
  );
}
