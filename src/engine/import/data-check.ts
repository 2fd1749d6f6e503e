import type { MarketData } from "../data/dataset";
import { isoFromDay } from "../data/dates";
import type { Panel } from "../data/panel";
import { quantile } from "../numerics/statistics";
import { LONGEST_HOLIDAY } from "../sample/calendar";
import { counted } from "../words";
import type { Edit } from "./edits";

export interface DataFlag {
  kind: "jump" | "stale" | "gap" | "frequency" | "constant" | "duplicate" | "few";
  /** Absent for a flag on the whole panel. */
  series?: string;
  /** Without the series' name, which the page may replace by the bank's. */
  message: string;
  /** What would mend it, short of excluding the bank. */
  remedy?: { label: string; edit: Edit };
}

/** A 3-for-2 split is the smallest common one. */
const SMALLEST_SPLIT = 1.45;
const SPLIT_SIZED = Math.log(SMALLEST_SPLIT);
const TIMES_THE_USUAL_MOVE = 12;
const STALE_RUN = 10;
const DAILY_STEP = 4;
const MOST_FLAGS_OF_A_KIND = 3;
const SPLIT_RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 50, 100, 1000];

interface Values {
  series: string;
  rows: Int32Array;
  values: Float64Array;
  date(at: number): string;
}

const brief = (value: number): string => String(Number(value.toPrecision(5)));

function hasSplitSizedStep(prices: Float64Array): boolean {
  for (let at = 1; at < prices.length; at++)
    if (prices[at] > SMALLEST_SPLIT * prices[at - 1] || prices[at - 1] > SMALLEST_SPLIT * prices[at]) return true;
  return false;
}

function jumps({ series, values, date }: Values, arePrices: boolean, areLogs: boolean): DataFlag[] {
  if (arePrices && !hasSplitSizedStep(values)) return [];
  const moves = values.map((value, at) =>
    arePrices ? Math.log(value / (values[at - 1] ?? value)) : areLogs ? value : Math.log1p(value),
  );
  if (!moves.some((move) => Math.abs(move) > SPLIT_SIZED)) return [];
  const limit = Math.max(SPLIT_SIZED, moves.length < 8 ? 0 : TIMES_THE_USUAL_MOVE * quantile(moves.map(Math.abs), 0.5));
  const found: { size: number; flag: DataFlag }[] = [];
  for (let at = 0; at < moves.length; at++) {
    const size = Math.abs(moves[at]);
    if (!(size > limit)) continue;
    const exclude = {
      label: "Exclude the value",
      edit: { kind: "values", series, from: date(at), to: date(at) } as const,
    };
    const add = (message: string, remedy: DataFlag["remedy"]): number =>
      found.push({ size, flag: { kind: "jump", series, message, remedy } });
    if (!arePrices) {
      add(
        `has a return of ${brief(100 * Math.expm1(moves[at]))}% on ${date(at)}: a split, an error or a crash.`,
        exclude,
      );
      continue;
    }
    const step = `goes from ${brief(values[at - 1])} to ${brief(values[at])} on ${date(at)}`;
    const ratio = SPLIT_RATIOS.toSorted((a, b) => Math.abs(Math.log(a) - size) - Math.abs(Math.log(b) - size))[0];
    if (at === moves.length - 1 || Math.abs(moves[at] + moves[at + 1]) < size / 4) {
      add(`${step}${at < moves.length - 1 ? " and straight back" : ""}: perhaps a wrong value.`, exclude);
      at++;
    } else if (Math.abs(Math.log(ratio) - size) < 0.06) {
      const factor = moves[at] > 0 ? ratio : 1 / ratio;
      const cause = ratio >= 100 ? "a change of unit, such as pence to pounds" : "a split, unless it really moved so";
      add(`${step}, about ${ratio}-fold: perhaps ${cause}.`, {
        label: `${factor > 1 ? "Multiply" : "Divide"} earlier prices by ${ratio}`,
        edit: { kind: "rescale", series, before: date(at), factor },
      });
    } else {
      add(`${step}: a corporate action, an error or a real move.`, {
        label: "Exclude the jump",
        edit: { kind: "rescale", series, before: date(at), factor: values[at] / values[at - 1] },
      });
    }
  }
  return found.sort((a, b) => b.size - a.size).map(({ flag }) => flag);
}

function staleRuns({ series, values, date }: Values): DataFlag[] {
  const runs: [first: number, last: number][] = [];
  for (let first = 0, last = 0; first < values.length; first = ++last) {
    while (values[last + 1] === values[first]) last++;
    if (last - first + 1 >= STALE_RUN) runs.push([first, last]);
  }
  return runs
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .map(([first, last]) => ({
      kind: "stale",
      series,
      message: `stays at ${brief(values[first])} for ${last - first + 1} dates, ${date(first)} to ${date(last)}: perhaps suspended or delisted.`,
      remedy: { label: "Exclude the repeats", edit: { kind: "values", series, from: date(first + 1), to: date(last) } },
    }));
}

function typicalStep(days: ArrayLike<number>): number {
  return quantile(
    Array.from({ length: days.length - 1 }, (_, at) => days[at + 1] - days[at]),
    0.5,
  );
}

function frequencyInWords(step: number): string {
  return step < 10
    ? "weekly"
    : step > 25 && step < 35
      ? "monthly"
      : step > 80 && step < 100
        ? "quarterly"
        : `about ${Math.round(step)} days apart`;
}

function gaps({ series, rows, date }: Values, { dates }: Panel, panelStep: number): DataFlag[] {
  const ownStep = 2 * rows.length > dates.length ? panelStep : typicalStep(rows.map((row) => dates[row]));
  if (ownStep > DAILY_STEP && ownStep > 2 * panelStep) {
    return [
      {
        kind: "frequency",
        series,
        message: `is ${frequencyInWords(ownStep)}, unlike the rest, so most dates would be dropped for all.`,
      },
    ];
  }
  const longest = Math.max(LONGEST_HOLIDAY, 3 * ownStep);
  const flags: DataFlag[] = [];
  for (let at = 1; at < rows.length; at++)
    if (dates[rows[at]] - dates[rows[at - 1]] > longest)
      flags.push({ kind: "gap", series, message: `has no value between ${date(at - 1)} and ${date(at)}.` });
  return flags;
}

/** The weighted sum tells one series from another. */
function valuesAbove(column: Float64Array, floor: number): Pick<Values, "rows" | "values"> & { weightedSum: number } {
  const [rows, values] = [new Int32Array(column.length), new Float64Array(column.length)];
  let count = 0;
  let weightedSum = 0;
  for (let row = 0; row < column.length; row++) {
    if (!(column[row] > floor)) continue;
    rows[count] = row;
    values[count++] = column[row];
    weightedSum += column[row] * Math.sqrt(row + 2);
  }
  return { rows: rows.subarray(0, count), values: values.subarray(0, count), weightedSum };
}

/** Looks for what is probably not market behaviour. It changes nothing. */
export function checkData({ panel, values: kind }: Pick<MarketData, "panel" | "values">): DataFlag[] {
  const panelStep = typicalStep(panel.dates);
  const flags: DataFlag[] = [];
  if (panel.names.length === 1)
    flags.push({
      kind: "few",
      message: "There is only one series, and spillovers need two or more. Add the other banks' files.",
    });
  if (panelStep > DAILY_STEP) {
    flags.push({
      kind: "frequency",
      message: `The data are ${frequencyInWords(panelStep)}, not daily. Windows, lags and horizons count rows, and the defaults assume days.`,
    });
  }
  const seen = new Map<string, string>();
  panel.columns.forEach((column, index) => {
    const series = panel.names[index];
    const { rows, values, weightedSum } = valuesAbove(column, kind === "prices" ? 0 : -Infinity);
    const own: Values = { series, rows, values, date: (at) => isoFromDay(panel.dates[rows[at]]) };
    if (own.values.every((value) => value === own.values[0])) {
      flags.push({
        kind: "constant",
        series,
        message: rows.length > 1 ? "never changes, so no model can use it." : `has ${counted(rows.length, "value")}.`,
      });
      return;
    }
    const fingerprint = `${rows.length} ${weightedSum}`;
    if (seen.has(fingerprint))
      flags.push({
        kind: "duplicate",
        series,
        message: `has the same values as ${seen.get(fingerprint)}, so no model can use both.`,
      });
    else seen.set(fingerprint, series);
    const found = [
      kind === "series" ? [] : jumps(own, kind === "prices", kind === "log-returns"),
      staleRuns(own),
      gaps(own, panel, panelStep),
    ];
    for (const ofKind of found) {
      flags.push(...ofKind.slice(0, MOST_FLAGS_OF_A_KIND));
      const more = ofKind.length - MOST_FLAGS_OF_A_KIND;
      if (more > 0) flags.push({ kind: ofKind[0].kind, series, message: `has ${more} more of this kind.` });
    }
  });
  return flags;
}
