import { counted } from "../../words";
import { fieldKind, isCompustatPrice, isCrspPrice, isCrspReturn } from "../cells/fields";
import { isMissing, readNumber } from "../cells/numbers";
import { cellAt, quoted } from "../grid";
import type { Layout, Track } from "../layout/layout";
import { capitalised } from "../layout/orientation";
import { Question, type DecimalMark, type Separator, type ReadingOptions } from "../options";
import { dailyReader, type ReadTrack } from "./daily";
import { decimalDecider } from "./decimal";

/** CRSP's numeric codes for a missing return. */
const CRSP_MISSING = [-44, -55, -66, -77, -88, -99];
const NINES = /^-9{2,}(\.9+)?$/;
const ROWS_AT_A_TIME = 16;

/** Reads tracks' numbers, with each vendor's own conventions, and remembers what it met. */
export class TrackReader {
  /** The first decimal mark that made a difference. */
  decimal?: DecimalMark;
  private readonly decide: (track: Track) => DecimalMark | undefined;
  private readonly daily: (track: ReadTrack) => ReadTrack;
  private readonly skipped: string[] = [];
  private readonly remarks = new Set<string>();

  constructor(
    private readonly layout: Layout,
    private readonly options: ReadingOptions,
    separator: Separator | undefined,
    private readonly notes: string[],
  ) {
    this.decide = decimalDecider(layout, separator, notes);
    this.daily = dailyReader(layout, this.remarks);
  }

  /** With `lenient`, as for highs and lows that may never be used, an unreadable cell is only noted. */
  read(tracks: Track[], lenient = false): ReadTrack[] {
    return this.numbers(tracks, lenient).map((values, at) =>
      this.daily({
        ...tracks[at],
        values: this.byConvention(tracks[at], this.withoutCodes(tracks[at], values), lenient),
      }),
    );
  }

  /** −99.99, −999 and the like stand for "missing", where no real value comes near them. */
  private withoutCodes({ field }: Track, values: Float64Array): Float64Array {
    const scale = field.includes("%") ? 100 : 1;
    let lowest = 0;
    for (let at = 0; at < values.length; at++) if (values[at] < lowest) lowest = values[at];
    if (lowest * scale > -98.9 || this.options.edition === 1 || isCrspPrice(field)) return values;
    const written = (value: number): string => String(Number((value * scale).toPrecision(7)));
    const isCode = (value: number): boolean => value * scale < -98.9 && NINES.test(written(value));
    const lowestReal = values.reduce((least, value) => (value < least && !isCode(value) ? value : least), 0);
    return values.map((value) => {
      if (!isCode(value) || value > 1.2 * lowestReal) return value;
      this.remarks.add(`${written(value)} was taken as a code for "missing".`);
      return NaN;
    });
  }

  private byConvention(track: Track, values: Float64Array, lenient: boolean): Float64Array {
    if (isCrspPrice(track.field) && values.some((value) => value < 0)) {
      this.remarks.add("CRSP's negative prices, which mark a mean of bid and ask, were read as positive.");
      return values.map(Math.abs);
    }
    if (isCrspReturn(track.field)) return values.map((value) => (CRSP_MISSING.includes(value) ? NaN : value));
    const factor =
      isCompustatPrice(track.field) &&
      this.layout.tracks.find(({ rows, field }) => rows === track.rows && fieldKind(field) === "factor");
    if (!factor) return values;
    this.remarks.add(`Compustat's prices were divided by their adjustment factor, ${factor.field}.`);
    const [factors] = this.numbers([factor], lenient);
    return values.map((value, at) => (factors[at] > 0 ? value / factors[at] : NaN));
  }

  /** Adds what was met to the notes. */
  finish(): void {
    if (this.skipped.length > 0)
      this.notes.push(
        `Took ${counted(this.skipped.length, "unreadable cell")} as missing, such as ${this.skipped[0]}.`,
      );
    this.notes.push(...this.remarks);
  }

  /** A few rows at a time across all tracks, since cells lie in memory row by row. */
  private numbers(tracks: Track[], lenient: boolean): Float64Array[] {
    const marks = tracks.map((track) => this.options.decimal ?? this.decide(track));
    this.decimal ??= marks.find(Boolean);
    const columns = tracks.map(({ rows }) => new Float64Array(rows.length));
    const longest = Math.max(0, ...columns.map(({ length }) => length));
    for (let first = 0; first < longest; first += ROWS_AT_A_TIME)
      tracks.forEach((track, at) => this.fill(columns[at], first, track, marks[at] ?? "point", lenient));
    return columns;
  }

  private fill(values: Float64Array, first: number, track: Track, decimal: DecimalMark, lenient: boolean): void {
    const { grid } = this.layout;
    const { rows, column, field, name } = track;
    const inPercent = field.includes("%");
    for (let at = first; at < Math.min(rows.length, first + ROWS_AT_A_TIME); at++) {
      const cell = cellAt(grid, rows[at], column);
      const value = typeof cell === "number" ? cell : cell === "" ? NaN : readNumber(cell, decimal);
      values[at] = value === undefined ? NaN : inPercent && !String(cell).includes("%") ? value / 100 : value;
      if (value !== undefined || isMissing(cell) || (isCrspReturn(field) && /^\.?[A-Z]$/.test(String(cell)))) continue;
      const place = `${grid.place(rows[at])} (${[name, field].join(" ").trim() || `column ${column + 1}`})`;
      if (lenient || this.options.skipUnreadable) {
        this.skipped.push(`${quoted(cell)} on ${place}`);
        continue;
      }
      const isOtherMark = readNumber(String(cell), decimal === "point" ? "comma" : "point") !== undefined;
      throw new Question(
        `${capitalised(place)} has ${quoted(cell)}, which is not a number${isOtherMark ? ` with a decimal ${decimal} (--decimal)` : ""}. ` +
          "Correct it, or take such cells as missing (--skip-unreadable).",
        "skipUnreadable",
        [[true, "Take such cells as missing"]],
      );
    }
  }
}
