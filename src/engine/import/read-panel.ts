import type { MarketData, RangePanel } from "../data/dataset";
import type { Panel } from "../data/panel";
import { InputError } from "../errors";
import { listInWords } from "../words";
import { BARE_FIELD, fieldKind, MAIN_KINDS, PRICE_KINDS, type FieldKind } from "./cells/fields";
import { isValueHeading } from "./cells/words";
import { accountsOf, type ColumnAccount } from "./columns";
import type { Grid } from "./grid";
import { findLayout, type Layout, type Track } from "./layout/layout";
import { requireShape } from "../data/limits";
import type { Decisions, ReadingOptions, TableOptions } from "./options";
import { withBarFields } from "./values/bars";
import { behaviourOf } from "./values/behaviour";
import { rankFields } from "./values/choose-field";
import { explained } from "./values/conflicts";
import type { ReadTrack } from "./values/daily";
import { glanceAt } from "./values/glance";
import { Conflict, joinObservations } from "./values/join";
import { withOneBanksFields } from "./values/one-bank";
import { TrackReader } from "./values/read-track";
import { inferValueKind } from "./values/value-kind";

/** Filled in while a table is read, so that it tells how far a refused one got. */
export interface Trail {
  decisions: Decisions;
  /** The fields to choose from, if the table has any. */
  fields: string[];
  notes: string[];
  columns: ColumnAccount[];
  /** Set if the table's only series has no name in the table itself. */
  isUnnamed?: boolean;
  /** The titles and headings above the data, which may say what the values are. */
  titles?: string;
}

const TITLE_CELLS = 8;

const RANGE_KINDS: Record<RangePanel, FieldKind[]> = {
  open: ["open"],
  high: ["high"],
  low: ["low"],
  close: ["close", "last"],
};

/** Gives every track its final name, and drops those that are not wanted. */
function nameTracks(tracks: Track[], fallback: string, options: TableOptions, trail: Trail): Track[] {
  const isAlone =
    tracks.every(({ name }) => name === tracks[0].name) &&
    new Set(tracks.map(({ field }) => field)).size === tracks.length;
  if (isAlone) trail.decisions.name = options.name ?? (tracks[0].name || fallback);
  trail.isUnnamed = isAlone && !tracks[0].name && options.name === undefined;
  const named = tracks.map((track) => ({
    ...track,
    name: trail.decisions.name ?? (track.name || (track.field ? fallback : `Column ${track.column + 1}`)),
  }));
  if (!isAlone && tracks.some(({ name, field }) => !name && !field))
    trail.notes.push("Columns without a heading are named by their position.");
  if (!options.keep) return named;
  const newNames = new Map(options.keep);
  const lacking = [...newNames.keys()].filter((name) => !named.some((track) => track.name === name));
  if (lacking.length > 0)
    throw new InputError(`The table no longer has ${listInWords(lacking)}. Load it by hand and choose the banks.`);
  return named.flatMap((track) =>
    newNames.has(track.name) ? [{ ...track, name: newNames.get(track.name) ?? "" }] : [],
  );
}

/** For each series, its tracks of the first of the fields that it has. A track with no field always counts. */
function tracksOfFields(tracks: Track[], fields: string[]): Track[] {
  const rank = (track: Track): number => (track.field === "" ? fields.length : fields.indexOf(track.field));
  const best = new Map<string, number>();
  for (const track of tracks)
    if (rank(track) >= 0) best.set(track.name, Math.min(rank(track), best.get(track.name) ?? Infinity));
  return tracks.filter((track) => rank(track) === best.get(track.name));
}

/** The tracks, with fields where the numbers show that the columns are one bank's. */
function withInferredFields(layout: Layout, options: ReadingOptions, notes: string[]): Track[] {
  if (options.layout === "wide") return layout.tracks;
  const tracks = withBarFields(layout, notes);
  const holdsPrices = (options.role ?? "prices") === "prices";
  return holdsPrices && options.edition !== 1 ? withOneBanksFields({ ...layout, tracks }, notes) : tracks;
}

function isGuess(fields: string[], chosen: string | undefined): boolean {
  if (chosen === undefined || chosen === BARE_FIELD || isValueHeading(chosen)) return false;
  const kind = fieldKind(chosen);
  return kind ? kind !== "cap" && !MAIN_KINDS.includes(kind) : fields.length > 1;
}

function panelOf(tracks: ReadTrack[], layout: Layout, notes: string[]): Panel {
  try {
    return joinObservations(tracks, notes);
  } catch (error) {
    throw error instanceof Conflict ? explained(error, tracks, layout) : error;
  }
}

/** From a table of any form to its panel, with highs and lows where it has them. */
export function readPanel(grid: Grid, fallbackName: string, options: ReadingOptions, trail: Trail): MarketData {
  const { decisions, notes } = trail;
  const layout = findLayout(grid, options, notes);
  Object.assign(decisions, { layout: layout.kind, dateOrder: layout.dateOrder, dayShift: layout.dayShift });
  trail.titles = layout.grid.rows
    .slice(0, layout.start)
    .map((cells) => cells.slice(0, TITLE_CELLS).join(" "))
    .join("\n");
  const tracks = nameTracks(withInferredFields(layout, options, notes), fallbackName, options, trail);
  const names = new Set(tracks.map(({ name }) => name));
  requireShape(names.size, 0);
  trail.fields = [...new Set(tracks.map(({ field }) => field))].filter(Boolean);
  const movesAsPrice = (field: string): boolean => {
    const track = options.edition === 1 ? undefined : tracks.find((each) => each.field === field);
    return track !== undefined && behaviourOf(glanceAt(layout.grid, track)) === "price";
  };
  const ranked = rankFields(trail.fields, options, movesAsPrice);
  decisions.field = ranked.at(0);
  if (!options.field && isGuess(trail.fields, ranked.at(0)))
    notes.push(
      `No heading is known as a closing price, so ${ranked[0]} is a guess. Check it, or choose another field (--field).`,
    );
  const chosen = tracksOfFields(tracks, ranked);
  for (const { name, field } of chosen) if (field === "" || field === ranked[0]) names.delete(name);
  if (names.size > 0)
    notes.push(`${listInWords([...names])}: no ${ranked[0]}, so another price is used if there is one.`);

  const reader = new TrackReader(layout, options, decisions.separator, notes);
  const panel = panelOf(reader.read(chosen), layout, notes);
  decisions.decimal = reader.decimal;
  if (panel.dates.length === 0)
    throw new InputError(
      "There are dates but no values beside them. Choose another field (--field), or export the file again.",
    );
  const data: MarketData = { panel, values: inferValueKind(panel, decisions.field) };
  const has = (kind: FieldKind): boolean => trail.fields.some((field) => fieldKind(field) === kind);
  const ranges: Track[] = [];
  if (has("high") && has("low") && (options.role ?? "prices") === "prices") {
    for (const [part, kinds] of Object.entries(RANGE_KINDS) as [RangePanel, FieldKind[]][]) {
      const own = tracksOfFields(
        tracks.filter(({ field }) => field),
        kinds.flatMap((kind) => trail.fields.filter((field) => fieldKind(field) === kind)),
      );
      if (own.length > 0) data[part] = joinObservations(reader.read(own, true), [], true);
      ranges.push(...own);
    }
  }
  reader.finish();
  trail.columns = accountsOf(layout, tracks, chosen, ranges);
  const isUnadjusted =
    PRICE_KINDS.slice(2).some((kind) => kind === fieldKind(decisions.field ?? "")) && has("adjusted");
  if (isUnadjusted) notes.push(`${decisions.field} may not be adjusted for splits and dividends.`);
  return data;
}
