import { packedMatrix, type PackedMatrix } from "../../../numerics/packed-matrix";
import type { WindowRun } from "../../../sample/windows";
import type { Gap } from "../../../sample/window-history";
import { boundsOfBands, type BandBounds } from "../connectedness/spillovers";
import type { SolvedMargins, SolvedRun } from "./solve-windows";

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
