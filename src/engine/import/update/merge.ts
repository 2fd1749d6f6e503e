import { RANGE_PANELS, SIDE_PANELS, type MarketData } from "../../data/dataset";
import { columnOf, onDates, type Panel } from "../../data/panel";
import { joinObservations, observationsOf } from "../values/join";
import { overlapsOf } from "./overlap";

/** What to do where added files and the study both have a value. It is part of the recipe, so that links replay it. */
export interface Revisions {
  take: "newer" | "older";
  /** The study's values of these series are multiplied first, to join the newer ones without a jump. */
  rescale: [series: string, factor: number][];
}

type Parts = Partial<MarketData>;

function factorsOf(older: Panel | undefined, newer: Panel | undefined, areLevels: boolean): Revisions["rescale"] {
  if (!older || !newer) return [];
  return overlapsOf(older, newer, areLevels).flatMap(({ series, factor }) => (factor ? [[series, factor]] : []));
}

/** Takes the newer values, and rescales each older history whose overlap shows a constant factor. */
export function proposedRevisions(older: Parts, newer: Parts): Revisions {
  return { take: "newer", rescale: factorsOf(older.panel, newer.panel, older.values === "prices") };
}

function rescaled(panel: Panel, rescale: Revisions["rescale"]): Panel {
  const factors = new Map(rescale);
  const columns = panel.columns.map((column, at) => {
    const factor = factors.get(panel.names[at]);
    return factor ? column.map((value) => value * factor) : column;
  });
  return { ...panel, columns };
}

/** Blanks the values that `drops` picks, given each one's day and its rival in the other panel. */
function without(
  panel: Panel,
  other: Panel,
  drops: (series: string) => (value: number, rival: number, day: number) => boolean,
): Panel {
  const aligned = onDates(other, panel.dates);
  const columns = panel.columns.map((column, at) => {
    const rivals = columnOf(aligned, panel.names[at]);
    if (!rivals) return column;
    const isDropped = drops(panel.names[at]);
    return column.map((value, row) => (isDropped(value, rivals[row], panel.dates[row]) ? NaN : value));
  });
  return { ...panel, columns };
}

const joined = (...panels: Panel[]): Panel => joinObservations(panels.flatMap(observationsOf), []);

/** A price of zero stands for none, so it displaces no real one. */
function mergedPanel(older: Panel, newer: Panel, { take, rescale }: Revisions, arePrices: boolean): Panel {
  const outranks = (rival: number): boolean => (arePrices ? rival > 0 : !Number.isNaN(rival));
  const own = rescaled(older, rescale);
  const [winner, loser] = take === "newer" ? [newer, own] : [own, newer];
  const losing = without(loser, winner, () => (_, rival) => outranks(rival));
  const winning = without(winner, losing, () => (_, rival) => !Number.isNaN(rival));
  return take === "newer" ? joined(losing, winning) : joined(winning, losing);
}

function spanOf(panel: Panel, series: string): { first: number; last: number } {
  const column = columnOf(panel, series) ?? new Float64Array();
  const isValue = (value: number): boolean => !Number.isNaN(value);
  return { first: panel.dates[column.findIndex(isValue)], last: panel.dates[column.findLastIndex(isValue)] };
}

/** Caps that reach further continue a bank's own. Any others replace them, as they may be in another unit. */
function mergedSidePanel(older: Panel, newer: Panel, areLevels: boolean): Panel {
  const kept = without(rescaled(older, factorsOf(older, newer, areLevels)), newer, (series) => {
    const { first, last } = spanOf(newer, series);
    const continues = last > spanOf(older, series).last;
    return (_value, _rival, day) => first !== undefined && (!continues || day >= first);
  });
  return joined(kept, newer);
}

/** Every panel of the two in one, with no conflict left. */
export function mergedData(older: Parts, newer: Parts, revisions: Revisions): Parts {
  const merged: Parts = { values: older.values };
  // Highs and lows are adjusted for splits but seldom for dividends, so they have a factor of their own.
  const rangeFactors = factorsOf(older.close ?? older.high, older.close ? newer.close : newer.high, true).filter(
    ([series]) => revisions.rescale.some(([listed]) => listed === series),
  );
  const merge = (part: Exclude<keyof Parts, "values">, both: (older: Panel, newer: Panel) => Panel): void => {
    const panel = older[part] && newer[part] ? both(older[part], newer[part]) : (older[part] ?? newer[part]);
    if (panel) merged[part] = panel;
  };
  merge("panel", (own, added) => mergedPanel(own, added, revisions, older.values === "prices"));
  for (const part of RANGE_PANELS)
    merge(part, (own, added) => mergedPanel(own, added, { ...revisions, rescale: rangeFactors }, true));
  for (const part of SIDE_PANELS)
    merge(part, (own, added) => mergedSidePanel(own, added, part === "caps" || part === "liabilities"));
  return merged;
}
