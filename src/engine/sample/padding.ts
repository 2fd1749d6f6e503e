import type { MarketData } from "../data/dataset";
import { isoFromDay } from "../data/dates";
import type { Panel } from "../data/panel";

/** A share that has not moved for four weeks, and for four rows, up to its last value is no longer traded. */
const FEWEST = { days: 28, rows: 4 };

export interface Padded {
  series: string;
  /** The last date on which it moved. */
  ended: string;
}

/** The row of the last real value, if only copies of it follow. */
function lastRealRow(column: Float64Array, dates: Int32Array, holdsPrices: boolean): number | undefined {
  const last = column.findLastIndex((value) => !Number.isNaN(value));
  const filler = holdsPrices ? column[last] : 0;
  if (holdsPrices && !(filler > 0)) return undefined;
  const moved = column.findLastIndex((value) => !Number.isNaN(value) && value !== filler);
  if (moved < 0) return undefined;
  const real = holdsPrices ? column.indexOf(filler, moved) : moved;
  return last - real >= FEWEST.rows && dates[last] - dates[real] >= FEWEST.days ? real : undefined;
}

const known = new WeakMap<Panel, { panel: Panel; padded: Padded[] }>();

/** Some vendors repeat a dead share's last price for ever. This ends it where it stopped moving. */
export function withoutPadding({ panel, values }: MarketData): { panel: Panel; padded: Padded[] } {
  if (values === "series") return { panel, padded: [] };
  const before = known.get(panel);
  if (before) return before;
  const padded: Padded[] = [];
  const columns = panel.columns.map((column, at) => {
    const real = lastRealRow(column, panel.dates, values === "prices");
    if (real === undefined) return column;
    padded.push({ series: panel.names[at], ended: isoFromDay(panel.dates[real]) });
    return column.slice().fill(NaN, real + 1);
  });
  const found = { panel: padded.length > 0 ? { ...panel, columns } : panel, padded };
  known.set(panel, found);
  return found;
}
