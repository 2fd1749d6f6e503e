import { packedMatrix, type PackedMatrix } from "../../../numerics/packed-matrix";
import type { WindowRun } from "../../../sample/windows";
import type { Gap } from "../../../sample/window-history";
import type { Timing } from "../connectedness/approaches";
import type { Sign } from "../connectedness/asymmetry";
import type { Model } from "../connectedness/specification";
import { boundsOfBands, correctedTotal, type BandBounds } from "../connectedness/spillovers";
import type { SolvedMargins, SolvedRun } from "./solve-windows";

/** Per-window summaries. `net`, `to` and `from` are indexed `[window][series]`. */
export interface Margins {
  total: number[];
  net: PackedMatrix;
  to: PackedMatrix;
  from: PackedMatrix;
}

export function blankMargins(dates: number, width: number): Margins {
  const [net, to, from] = [0, 1, 2].map(() => packedMatrix(dates, width));
  return { total: new Array<number>(dates).fill(NaN), net, to, from };
}

/** Puts the source's dates into the target's from position `first` on. */
export function copyMargins(target: Margins, source: SolvedMargins, first: number): void {
  for (const key of ["net", "to", "from"] as const) target[key].cells.set(source[key], first * target[key].width);
  for (let at = 0; at < source.total.length; at++) target.total[first + at] = source.total[at];
}

/** Of gains alone and of losses alone, and the first total less the second. */
export type Asymmetry = Partial<Record<Sign, Margins>> & { asymmetry?: number[] };

export function withAsymmetry([positive, negative]: Margins[]): Asymmetry {
  return { positive, negative, asymmetry: positive.total.map((total, date) => total - negative.total[date]) };
}

export interface Summaries extends Margins, Timing<Margins> {
  banks: number[];
  /** With each window's own number of banks. Diebold and Yilmaz's approach alone has it. */
  correctedTotal?: number[];
  /** Whether each window's VAR is unstable, which makes its total spike. */
  unstable: boolean[];
  /** Shortest first. They add up to the whole. */
  bands?: (BandBounds & Margins)[];
}

/** Gathers solved runs, in any order. Windows not yet solved are NaN. */
export class History {
  readonly summaries: Summaries;
  /** In the order of a solved run's. */
  private readonly parts: Margins[];
  private readonly gapReasons: (string | undefined)[];

  constructor(
    private readonly dates: string[],
    width: number,
    { bands: bounds, approach }: Model,
  ) {
    const blank = (): Margins => blankMargins(dates.length, width);
    const bands = bounds && boundsOfBands(bounds).map((band) => ({ ...band, ...blank() }));
    const timing = approach === "r-squared" ? { contemporaneous: blank(), lagged: blank() } : {};
    this.parts = bands ?? Object.values(timing);
    this.gapReasons = dates.map(() => undefined);
    this.summaries = {
      ...{ banks: dates.map(() => 0), unstable: dates.map(() => false), ...blank(), bands, ...timing },
      correctedTotal: approach ? undefined : dates.map(() => NaN),
    };
  }

  add({ first, end, members }: WindowRun, solved: SolvedRun): void {
    copyMargins(this.summaries, solved, first);
    this.parts.forEach((part, at) => copyMargins(part, solved.parts[at], first));
    const corrected = this.summaries.correctedTotal;
    if (corrected) solved.total.forEach((total, at) => (corrected[first + at] = correctedTotal(total, members.length)));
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
