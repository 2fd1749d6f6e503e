import type { MarketData } from "../../data/dataset";
import { isoFromDay } from "../../data/dates";
import type { Panel } from "../../data/panel";
import { quantile } from "../../numerics/statistics";
import { LONGEST_HOLIDAY } from "../../sample/calendar";
import { withoutPadding, type Padded } from "../../sample/padding";
import { counted, listInWords } from "../../words";
import type { Edit } from "../edits";
import { jumpsOf, type Evidence, type Jump, type Present } from "./moves";
import { brief, signedPercent } from "./wording";

export interface DataFlag {
  kind: "jump" | "stale" | "gap" | "frequency" | "constant" | "duplicate" | "few";
  /** Absent for a flag on the whole panel. */
  series?: string;
  /** Of a jump, or the last of a run or gap. Absent for a flag on the whole series. */
  date?: string;
  /** Without the series' name, which the page may replace by the bank's. */
  message: string;
  /** What would mend it, short of excluding the bank. */
  remedy?: { label: string; edit: Edit };
}

/** A move as large as a split, which the rest of the data bears out. It needs no action. */
export interface RealMove {
  series: string;
  date: string;
  /** The simple return. */
  change: number;
  /** The cap moved alike, the dates before or after were wild too, or the other banks moved the same way. */
  evidence: Evidence[];
}

export interface DataCheck {
  /** What looks like a fault. */
  flags: DataFlag[];
  /** The largest first. */
  moves: RealMove[];
  /** Dead shares whose last price is repeated. */
  ended: Padded[];
}

const STALE_RUN = 10;
const DAILY_STEP = 4;
const MOST_FLAGS_OF_A_KIND = 3;
const MOST_MOVES_TOLD = 3;

interface Values extends Present {
  date(at: number): string;
}

/** None for a real move. */
function jumpFlags({ series, values, date }: Values, { at, move, verdict }: Jump, arePrices: boolean): DataFlag[] {
  if (verdict.kind === "real") return [];
  const step = arePrices
    ? `goes from ${brief(values[at - 1])} to ${brief(values[at])} on ${date(at)}`
    : `has a return of ${signedPercent(Math.expm1(move))} on ${date(at)}`;
  const exclude = {
    label: "Exclude the value",
    edit: { kind: "values", series, from: date(at), to: date(at) } as const,
  };
  const rescale = (label: string, factor: number): DataFlag["remedy"] =>
    arePrices ? { label, edit: { kind: "rescale", series, before: date(at), factor } } : exclude;
  const flag = (message: string, remedy: DataFlag["remedy"]): DataFlag[] => [
    { kind: "jump", series, date: date(at), message, remedy },
  ];
  if (verdict.kind === "slip") return flag(`${step} and straight back: perhaps a wrong value.`, exclude);
  const cap = verdict.capStill ? ", while its cap hardly moves" : "";
  if (verdict.kind === "split") {
    const { ratio } = verdict;
    const cause =
      ratio >= 100
        ? "a change of unit, such as pence to pounds"
        : verdict.capStill
          ? "a split"
          : "a split, unless it really moved so";
    return flag(
      `${step}, about ${ratio}-fold${cap}: perhaps ${cause}.`,
      rescale(`${move > 0 ? "Multiply" : "Divide"} earlier prices by ${ratio}`, move > 0 ? ratio : 1 / ratio),
    );
  }
  if (verdict.isLast)
    return flag(`${step}, its last date${cap}. Nothing else confirms it yet: check the value.`, exclude);
  return flag(
    `${step}${cap}. Nothing else confirms it: check for news or a corporate action.`,
    rescale("Exclude the jump", values[at] / values[at - 1]),
  );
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
      date: date(last),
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
      flags.push({
        kind: "gap",
        series,
        date: date(at),
        message: `has no value between ${date(at - 1)} and ${date(at)}.`,
      });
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

/** Looks for what is probably not market behaviour, and sets real crashes and dead shares apart. It changes nothing. */
export function checkData(given: MarketData): DataCheck {
  const { panel, padded } = withoutPadding(given);
  const [data, kind] = [{ ...given, panel }, given.values];
  const moves: RealMove[] = [];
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
    const jumps = jumpsOf(data, own).sort((a, b) => Math.abs(b.move) - Math.abs(a.move));
    for (const { at, move, verdict } of jumps)
      if (verdict.kind === "real")
        moves.push({ series, date: own.date(at), change: Math.expm1(move), evidence: verdict.evidence });
    const found = [
      jumps.flatMap((jump) => jumpFlags(own, jump, kind === "prices")),
      staleRuns(own),
      gaps(own, panel, panelStep),
    ];
    for (const ofKind of found) {
      flags.push(...ofKind.slice(0, MOST_FLAGS_OF_A_KIND));
      const more = ofKind.slice(MOST_FLAGS_OF_A_KIND).map(({ date }) => date);
      const date = more.sort().at(-1);
      if (date)
        flags.push({
          kind: ofKind[0].kind,
          series,
          date,
          message: `has ${more.length} more of this kind, the last on ${date}.`,
        });
    }
  });
  const size = ({ change }: RealMove): number => Math.abs(Math.log1p(change));
  return { flags, moves: moves.sort((a, b) => size(b) - size(a)), ended: padded };
}

/** What the check met that needs no action. */
export function checkRemarks({ moves, ended }: DataCheck): string[] {
  const largest = moves
    .slice(0, MOST_MOVES_TOLD)
    .map(({ series, date, change }) => `${series} ${signedPercent(change)} on ${date}`);
  const dead = ended.map((padded) => `${padded.series} (${padded.ended})`);
  return [
    moves.length > 0 &&
      `${counted(moves.length, "very large move looks", "very large moves look")} real${moves.length > largest.length ? ", such as" : ":"} ${listInWords(largest)}.`,
    dead.length > 0 &&
      `Padded with a last price, so counted as ended when the sample reaches the present (--sample-rule present): ${listInWords(dead)}.`,
  ].filter((remark) => remark !== false);
}
