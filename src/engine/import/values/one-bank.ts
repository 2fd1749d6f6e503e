import { fieldKind, PRICE_KINDS } from "../cells/fields";
import type { Layout, Track } from "../layout/layout";
import { behaviourOf, stepsApart } from "./behaviour";
import { glanceAt } from "./glance";

const MOST_COLUMNS = 80;
/** A P/E or a price-to-book ratio follows its price but for rounding. */
const IN_STEP = 0.3;

/**
 * "close, turnover_rate, pe, pb" are one bank's fields, although only one of them is a known word. That shows in the
 * numbers: a price is named, and most of the rest follow it step for step or do not move as prices do.
 */
export function withOneBanksFields({ grid, tracks }: Layout, notes: string[]): Track[] {
  if (tracks.length < 2 || tracks.length > MOST_COLUMNS || tracks.some(({ field }) => field)) return tracks;
  const price = tracks.find(({ name }) => PRICE_KINDS.some((kind) => kind === fieldKind(name)));
  if (!price || new Set(tracks.map(({ name }) => name)).size < tracks.length) return tracks;
  const prices = glanceAt(grid, price);
  const isField = (track: Track): boolean => {
    const values = glanceAt(grid, track);
    const isUnlike = !["price", "unknown"].includes(behaviourOf(values));
    return fieldKind(track.name) !== undefined || isUnlike || stepsApart(prices, values, IN_STEP) < IN_STEP;
  };
  if (2 * tracks.filter((track) => track !== price && isField(track)).length < tracks.length - 1) return tracks;
  notes.push(
    `The columns were taken as one bank's fields, with ${price.name} as its price. If they are different banks, choose that layout (--layout wide).`,
  );
  return tracks.map((track) => ({ ...track, name: "", field: track.name || `Column ${track.column + 1}` }));
}
