import { fixed, signed, significant, type Format } from "../../../charts/format";
import { measureOf, warningAbout, type Measure, type Outcomes } from "../../../engine/analyses/judgement";
import { packedRows } from "../../../engine/numerics/packed-matrix";
import { quantileOfSorted } from "../../../engine/numerics/statistics";
import { YARDSTICK_KEYS, YARDSTICKS } from "../shortfall/measures";

/** A measure of every bank in every window. */
export interface Windows {
  series: string[];
  dates: string[];
  /** `[window][series]` */
  rows: ArrayLike<number>[];
}

export interface Track {
  name: string;
  unit: string;
  format: Format;
  tickFormat?: Format;
  /** Text says why there is none. */
  windows: (Windows & { lowerQuartile: number[]; upperQuartile: number[] }) | string;
}

const TRACKED: (Measure<Windows> & Pick<Track, "format" | "tickFormat">)[] = [
  {
    ...measureOf("rolling", { name: "Net spillover", meaning: "Percentage points" }, (result) =>
      result.total.some(Number.isFinite) || result.gaps.length === 0
        ? { series: result.series, dates: result.dates, rows: packedRows(result.net) }
        : warningAbout(/^No result/, result),
    ),
    format: signed(1),
  },
  {
    ...measureOf(
      "quantilogramIndex",
      { name: "Tail risk sent", meaning: "Part in the tail network's score" },
      (result) => ({
        ...{ series: result.series, dates: result.dates, rows: result.transmitted },
      }),
    ),
    format: significant,
    tickFormat: significant,
  },
  ...YARDSTICK_KEYS.map((key) => {
    const { name, unit, format, tickFormat } = YARDSTICKS[key];
    const isScore = key === "tailSimilarity";
    const measure = measureOf("rollingShortfall", { name, meaning: isScore ? "Part in the score" : unit }, (result) =>
      result.total[key].some(Number.isFinite)
        ? { series: result.series, dates: result.dates, rows: packedRows(result[key]) }
        : warningAbout(key === "srisk" ? /^SRISK/ : isScore ? /tail-similarity/ : /^No result/, result),
    );
    return { ...measure, format: isScore ? fixed(4) : format, tickFormat };
  }),
];

/** The same for every bank, so worked out once however often the bank changes. */
export function tracksOf(outcomes: Outcomes): Track[] {
  return TRACKED.map(({ name, meaning, format, tickFormat, read }) => {
    const track = { name, unit: meaning, format, tickFormat };
    const windows = read(outcomes);
    if (typeof windows === "string") return { ...track, windows };
    const ordered = windows.rows.map((row) => new Float64Array(row).filter(Number.isFinite).sort());
    const [lowerQuartile, upperQuartile] = [0.25, 0.75].map((share) =>
      ordered.map((row) => quantileOfSorted(row, share)),
    );
    return { ...track, windows: { ...windows, lowerQuartile, upperQuartile } };
  });
}

/** From 1 for the highest; ties share their mean rank. */
export function rankWithin(row: ArrayLike<number>, bank: number): number {
  if (!Number.isFinite(row[bank])) return NaN;
  let rank = 0.5;
  for (let other = 0; other < row.length; other++)
    rank += row[other] > row[bank] ? 1 : row[other] === row[bank] ? 0.5 : 0;
  return rank;
}
