import type { MarketData, RangePanel } from "../data/dataset";
import { InputError } from "../errors";
import { listInWords } from "../words";
import { fieldKind, PRICE_KINDS, type FieldKind } from "./cells/fields";
import type { Grid } from "./grid";
import { findLayout, type Track } from "./layout/layout";
import { requireShape } from "../data/limits";
import type { Decisions, TableOptions } from "./options";
import { withBarFields } from "./values/bars";
import { rankFields } from "./values/choose-field";
import { joinObservations } from "./values/join";
import { TrackReader } from "./values/read-track";
import { inferValueKind } from "./values/value-kind";

/** Filled in while a table is read, so that it tells how far a refused one got. */
export interface Trail {
  decisions: Decisions;
  /** The fields to choose from, if the table has any. */
  fields: string[];
  notes: string[];
}

const RANGE_KINDS: Record<RangePanel, FieldKind[]> = {
  open: ["open"],
  high: ["high"],
  low: ["low"],
  close: ["close", "last"],
};

/** "OTP.BD" from "OTP.BD Historical Data.csv". */
export function nameFromFile(fileName: string): string {
  return (
    fileName
      .replace(/\.(csv|tsv|txt|dat|prn|mst|xls[xm])$/i, "")
      .replace(/[ _-]*(stock price history|historical data|historische daten|adj_?close)$/i, "") || fileName
  );
}

/** Gives every track its final name, and drops those that are not wanted. */
function nameTracks(tracks: Track[], fallback: string, options: TableOptions, trail: Trail): Track[] {
  const isAlone =
    tracks.every(({ name }) => name === tracks[0].name) &&
    new Set(tracks.map(({ field }) => field)).size === tracks.length;
  if (isAlone) trail.decisions.name = options.name ?? (tracks[0].name || fallback);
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

/** From a table of any form to its panel, with highs and lows where it has them. */
export function readPanel(grid: Grid, fallbackName: string, options: TableOptions, trail: Trail): MarketData {
  const { decisions, notes } = trail;
  const layout = findLayout(grid, options, notes);
  Object.assign(decisions, { layout: layout.kind, dateOrder: layout.dateOrder });
  const tracks = nameTracks(
    options.layout === "wide" ? layout.tracks : withBarFields(layout, notes),
    fallbackName,
    options,
    trail,
  );
  const names = new Set(tracks.map(({ name }) => name));
  requireShape(names.size, 0);
  trail.fields = [...new Set(tracks.map(({ field }) => field))].filter(Boolean);
  const ranked = rankFields(trail.fields, options.field, options.role);
  decisions.field = ranked.at(0);
  const chosen = tracksOfFields(tracks, ranked);
  for (const { name, field } of chosen) if (field === "" || field === ranked[0]) names.delete(name);
  if (names.size > 0)
    notes.push(`${listInWords([...names])}: no ${ranked[0]}, so another price is used if there is one.`);

  const reader = new TrackReader(layout, options, decisions.separator, notes);
  const panel = joinObservations(reader.read(chosen), notes);
  decisions.decimal = reader.decimal;
  if (panel.dates.length === 0)
    throw new InputError(
      "There are dates but no values beside them. Choose another field (--field), or export the file again.",
    );
  const data: MarketData = { panel, values: inferValueKind(panel, decisions.field) };
  const has = (kind: FieldKind): boolean => trail.fields.some((field) => fieldKind(field) === kind);
  if (has("high") && has("low") && (options.role ?? "prices") === "prices") {
    for (const [part, kinds] of Object.entries(RANGE_KINDS) as [RangePanel, FieldKind[]][]) {
      const own = tracksOfFields(
        tracks.filter(({ field }) => field),
        kinds.flatMap((kind) => trail.fields.filter((field) => fieldKind(field) === kind)),
      );
      if (own.length > 0) data[part] = joinObservations(reader.read(own, true), []);
    }
  }
  reader.finish();
  const isUnadjusted =
    PRICE_KINDS.slice(2).some((kind) => kind === fieldKind(decisions.field ?? "")) && has("adjusted");
  if (isUnadjusted) notes.push(`${decisions.field} may not be adjusted for splits and dividends.`);
  return data;
}
