import { decimalEvidence, readNumber } from "../cells/numbers";
import { cellAt, quoted, spread, type Cell } from "../grid";
import type { Layout, Track } from "../layout/layout";
import { Question, type DecimalMark, type Separator } from "../options";

interface Evidence {
  mark?: DecimalMark;
  /** A cell that reads two ways, in a column with no other evidence. */
  doubt?: { cell: string; row: number };
}

/** Enough agreeing cells to stop looking. A cell that disagrees is refused when it is read. */
const CONVINCING = 20;

function columnEvidence({ grid, tracks }: Layout, column: number): Evidence {
  const counts = { point: 0, comma: 0 };
  let doubt: Evidence["doubt"];
  for (const track of tracks) {
    if (track.column !== column) continue;
    for (const row of track.rows) {
      const cell = cellAt(grid, row, column);
      const evidence = decimalEvidence(cell);
      if (evidence === "either") doubt ??= { cell: String(cell), row };
      else if (evidence && ++counts[evidence] >= CONVINCING) return { mark: evidence };
    }
  }
  if (counts.point + counts.comma === 0) return { doubt };
  return { mark: counts.point >= counts.comma ? "point" : "comma" };
}

/** In 985, 1.012, 1.020 the point marks thousands, so whole numbers among the doubtful ones forbid a guess. */
function mixesWholeNumbers({ grid }: Layout, { rows, column }: Track): boolean {
  const cells: Cell[] = spread(rows, 500).map((row) => cellAt(grid, row, column));
  return cells.some((cell) => /^\d{3}$/.test(String(cell))) && cells.some((cell) => /^\d\.\d{3}$/.test(String(cell)));
}

/** Decides each column's decimal mark from its own cells, or else from the rest of the file; never cell by cell. */
export function decimalDecider(
  layout: Layout,
  separator: Separator | undefined,
  notes: string[],
): (track: Track) => DecimalMark | undefined {
  const known = new Map<number, Evidence>();
  const evidenceOf = (column: number): Evidence => {
    if (!known.has(column)) known.set(column, columnEvidence(layout, column));
    return known.get(column) ?? {};
  };
  let marksInFile: Set<DecimalMark> | undefined;
  return (track) => {
    const { mark, doubt } = evidenceOf(track.column);
    if (mark || !doubt) return mark;
    marksInFile ??= new Set(layout.tracks.flatMap(({ column }) => evidenceOf(column).mark ?? []));
    if (marksInFile.size === 1) return [...marksInFile][0];
    const pointIsUsual = separator === "comma" || (separator !== "semicolon" && layout.dateOrder !== "dmy");
    if (marksInFile.size === 0 && pointIsUsual && doubt.cell.includes(".") && !mixesWholeNumbers(layout, track)) {
      const note = "Every number has three digits after its point, which was taken as a decimal point (--decimal).";
      if (!notes.includes(note)) notes.push(note);
      return "point";
    }
    const marks: DecimalMark[] = ["point", "comma"];
    throw new Question(
      `${quoted(doubt.cell)} on ${layout.grid.place(doubt.row)} can be ${marks.map((each) => readNumber(doubt.cell, each)).join(" or ")}. Say which mark is the decimal one (--decimal point or comma).`,
      "decimal",
      marks.map((each) => [each, `Decimal ${each}: ${readNumber(doubt.cell, each)}`]),
    );
  };
}
