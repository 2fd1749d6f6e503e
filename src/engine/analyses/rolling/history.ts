import { packedMatrix, type PackedMatrix } from "../../numerics/packed-matrix";
import type { WindowRun } from "../../sample/windows";
import { counted } from "../../words";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import { boundsOfBands, type BandBounds } from "../connectedness/spillovers";
import type { SolvedMargins, SolvedRun } from "./solve-windows";

export interface Gap {
  from: string;
  to: string;
  windows: number;
  reason: string;
}

export interface BankChange {
  /** The first window with the new set. */
  date: string;
  joined: string[];
  left: string[];
}

/** Per-window summaries. `net`, `to` and `from` are indexed `[window][series]`. */
export interface Margins {
  total: number[];
  net: PackedMatrix;
  to: PackedMatrix;
  from: PackedMatrix;
}

export interface Summaries extends Margins {
  banks: number[];
  /** Whether each window's VAR is unstable, which makes its total spike. */
  unstable: boolean[];
  /** Shortest first. They add up to the whole. */
  bands?: (BandBounds & Margins)[];
}

/** Gathers solved runs, in any order. Windows not yet solved are NaN. */
export class History {
  readonly summaries: Summaries;
  private readonly gapReasons: (string | undefined)[];

  constructor(
    private readonly dates: string[],
    private readonly width: number,
    bounds?: number[],
  ) {
    const blank = (): Margins => {
      const [net, to, from] = [0, 1, 2].map(() => packedMatrix(dates.length, width));
      return { total: dates.map(() => NaN), net, to, from };
    };
    const bands = bounds && boundsOfBands(bounds).map((band) => ({ ...band, ...blank() }));
    this.gapReasons = dates.map(() => undefined);
    this.summaries = { banks: dates.map(() => 0), unstable: dates.map(() => false), ...blank(), bands };
  }

  add({ first, end, members }: WindowRun, solved: SolvedRun): void {
    const copy = (target: Margins, source: SolvedMargins): void => {
      for (const key of ["net", "to", "from"] as const) target[key].cells.set(source[key], first * this.width);
      for (let window = first; window < end; window++) target.total[window] = source.total[window - first];
    };
    copy(this.summaries, solved);
    this.summaries.bands?.forEach((band, at) => copy(band, solved.bands[at]));
    this.summaries.banks.fill(members.length, first, end);
    for (let window = first; window < end; window++) this.gapReasons[window] = solved.gapReasons[window - first];
    for (const window of solved.unstable) this.summaries.unstable[first + window] = true;
  }

  gaps(): Gap[] {
    const gaps: Gap[] = [];
    this.gapReasons.forEach((reason, window) => {
      if (!reason) return;
      if (reason !== this.gapReasons[window - 1]) gaps.push({ from: this.dates[window], to: "", windows: 0, reason });
      const gap = gaps[gaps.length - 1];
      gap.to = this.dates[window];
      gap.windows++;
    });
    return gaps;
  }
}

const MOST_GAP_WARNINGS = 4;

export function gapWarnings(gaps: Gap[], suggestElasticNet = false): string[] {
  const told = gaps
    .slice(0, MOST_GAP_WARNINGS)
    .map(
      ({ from, to, windows, reason }) =>
        `No result for ${windows > 1 ? `${counted(windows, "window")}, ${from}` : "the window"} to ${to}: ${reason}.`,
    );
  if (gaps.length > told.length) told.push(`There are ${counted(gaps.length - told.length, "more gap")}.`);
  const remedy = suggestElasticNet
    ? ` Use a longer window (--window), fewer banks or ${ELASTIC_NET_REMEDY}.`
    : " Another window length (--window) or set of banks may close a gap.";
  if (gaps.length > 0) told[told.length - 1] += remedy;
  return told;
}

export function bankChanges(runs: WindowRun[], dates: string[], names: string[]): BankChange[] {
  const onlyIn = (these: number[], those: number[]): string[] =>
    these.filter((bank) => !those.includes(bank)).map((bank) => names[bank]);
  return runs.slice(1).map(({ first, members }, previous) => ({
    date: dates[first],
    joined: onlyIn(members, runs[previous].members),
    left: onlyIn(runs[previous].members, members),
  }));
}
