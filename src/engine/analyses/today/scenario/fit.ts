import type { Dataset } from "../../../data/dataset";
import { isoFromDay } from "../../../data/dates";
import { carriedForward, columnOf, cutDates, selectSeries, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { descendingOrder, dot, indices } from "../../../numerics/statistics";
import { alignCalendar } from "../../../sample/calendar";
import type { LeftOut } from "../../../sample/period";
import { logReturns } from "../../../sample/transforms";
import { counted } from "../../../words";
import { meanAcross } from "../../yardsticks";
import { presentOf, reasonForEnd, RECENT_DATES, type Present } from "../present";
import { weighted, WINDOW } from "./model";
import type { ScenarioSettings } from "./settings";

const FEWEST_ROWS = 30;
const TIES_PER_BANK = 2;

export interface Tie {
  between: [string, string];
  correlation: number;
}

/** All that does not depend on the size of the shocks. */
export interface Fit {
  present: Present;
  /** The trading banks' and the companions' log returns, over their whole past. */
  returns: Panel;
  /** The banks that are complete in the window, and their weighted returns in it. */
  series: string[];
  windows: Float64Array[];
  /** The mean of those banks' returns, and their caps on the last date. */
  mean: Float64Array;
  caps?: number[];
  leftOut: LeftOut[];
  ties: Tie[];
}

export function returnsOf({ dataset }: Present, names: string[], settings: ScenarioSettings, to?: string): Panel {
  const chosen = cutDates(selectSeries(dataset.panel, names), undefined, to);
  return logReturns(alignCalendar(chosen, settings, dataset.values).panel, dataset.values);
}

/** The last date on which all have a value. If one ended before another began, the recent date that most have. */
function lastSharedDay({ banks, trading, dates }: Present): number {
  const { columns } = selectSeries(banks, trading);
  const earliest = dates.at(-4 * RECENT_DATES) ?? dates[0];
  let best = { count: 0, day: earliest };
  for (let row = banks.dates.length - 1; banks.dates[row] >= earliest; row--) {
    const count = columns.filter((column) => !Number.isNaN(column[row])).length;
    if (count > best.count) best = { count, day: banks.dates[row] };
  }
  return best.day;
}

/** Each bank's closest few, each pair once. */
function closestTies(series: string[], windows: Float64Array[]): Tie[] {
  const norms = windows.map((window) => Math.sqrt(dot(window, window)));
  const ties = new Map<string, Tie>();
  windows.forEach((window, bank) => {
    const correlations = windows.map((other, at) =>
      at === bank ? NaN : dot(window, other) / (norms[bank] * norms[at]),
    );
    for (const other of descendingOrder(correlations).slice(0, TIES_PER_BANK)) {
      const between = [series[bank], series[other]].sort() as Tie["between"];
      if (correlations[other] > 0) ties.set(JSON.stringify(between), { between, correlation: correlations[other] });
    }
  });
  return [...ties.values()].sort((a, b) => b.correlation - a.correlation);
}

function fitOf(whole: Dataset, settings: ScenarioSettings, companions: string[]): Fit {
  const present = presentOf(whole, settings);
  const { banks, trading, lastDays } = present;
  const returns = returnsOf(present, [...trading, ...companions], settings, isoFromDay(lastSharedDay(present)));
  const rows = returns.dates.length;
  if (rows < FEWEST_ROWS) {
    throw new InputError(
      `A scenario needs ${FEWEST_ROWS} days of returns, and the banks share ${counted(rows, "day")}. ` +
        "Load a longer history, or choose a later date (--as-of).",
    );
  }
  const all = banks.names.map((name) => columnOf(returns, name)).map((column) => column && weighted(column, rows));
  const absences = all.map((window, bank) => {
    if (!window) return reasonForEnd(lastDays[bank]);
    const missing = window.filter(Number.isNaN).length;
    return missing > 0 ? `no return on ${missing} of the last ${Math.min(rows, WINDOW)} dates` : undefined;
  });
  const series = banks.names.filter((_, bank) => !absences[bank]);
  const windows = all.flatMap((window, bank) => (window && !absences[bank] ? [window] : []));
  const leftOut = indices(all.length).flatMap((bank) => {
    const reason = absences[bank];
    return reason ? [{ series: banks.names[bank], reason }] : [];
  });
  const mean = series.length > 0 ? meanAcross(selectSeries(returns, series).columns) : new Float64Array();
  const sizes = present.dataset.caps;
  const caps = sizes && series.map((name) => carriedForward(sizes, name, present.dates.subarray(-1))[0]);
  return { present, returns, series, windows, mean, caps, leftOut, ties: closestTies(series, windows) };
}

const lastFits = new WeakMap<Panel, { key: string; caps?: Panel; fit: Fit }>();

/**
 * Kept while a shock is dragged.
 * @param companions Shocked series that are not banks.
 */
export function rememberedFit(
  dataset: Dataset,
  settings: ScenarioSettings,
  banks: string[],
  companions: string[],
): Fit {
  const key = JSON.stringify([dataset.values, banks, companions, settings.to, settings.calendar, settings.frequency]);
  let known = lastFits.get(dataset.panel);
  if (known?.key !== key || known.caps !== dataset.caps) {
    known = { key, caps: dataset.caps, fit: fitOf(dataset, settings, companions) };
    lastFits.set(dataset.panel, known);
  }
  return known.fit;
}
