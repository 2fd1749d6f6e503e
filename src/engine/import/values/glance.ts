import { readNumber } from "../cells/numbers";
import { cellAt, type Grid } from "../grid";
import type { Track } from "../layout/layout";
import type { DecimalMark } from "../options";

const MOST_ROWS = 250;

/** A track's first numbers in order of date, for a look at how they move. Without a mark, by the one that fits more. */
export function glanceAt(grid: Grid, { rows, days, column }: Track, mark?: DecimalMark): number[] {
  const cells = rows
    .slice(0, MOST_ROWS)
    .map((row, at) => ({ cell: cellAt(grid, row, column), day: days[at] }))
    .sort((a, b) => a.day - b.day);
  const [byPoint, byComma] = [mark ?? "point", mark ?? "comma"].map((each) =>
    cells.map(({ cell }) => (typeof cell === "number" ? cell : (readNumber(cell, each) ?? NaN))),
  );
  return byComma.filter(Number.isFinite).length > byPoint.filter(Number.isFinite).length ? byComma : byPoint;
}
