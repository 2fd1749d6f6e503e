import { isoFromDay } from "../../../data/dates";
import type { Panel } from "../../../data/panel";
import { dot, mean } from "../../../numerics/statistics";

const MOST_DAYS = 5;

/** In simple returns. */
export interface SimilarDay {
  date: string;
  /** Of the shocked series, in their order. */
  moves: number[];
  /** The other banks that were listed then, the worst first. */
  others: { series: string; move: number }[];
  mean: number;
}

export interface Precedents {
  /** The nearest first. */
  similar: SimilarDay[];
  /** Past days that went at least as far in the shock's direction. With none, the scenario extrapolates. */
  precedents: number;
}

/** The days on which the shocked series' log returns were nearest to `moves`, among those that went the same way. */
export function precedentsOf(shocked: Float64Array[], moves: number[], others: Panel): Precedents {
  const size = dot(moves, moves);
  const nearest: { row: number; distance: number }[] = [];
  let precedents = 0;
  for (let row = 0; row < others.dates.length; row++) {
    let along = 0;
    let distance = 0;
    for (let at = 0; at < moves.length; at++) {
      along += shocked[at][row] * moves[at];
      distance += (shocked[at][row] - moves[at]) ** 2;
    }
    if (along >= size) precedents++;
    if (!(along > 0) || distance >= (nearest[MOST_DAYS - 1]?.distance ?? Infinity)) continue;
    if (others.columns.every((column) => Number.isNaN(column[row]))) continue;
    nearest.push({ row, distance });
    nearest.sort((a, b) => a.distance - b.distance).splice(MOST_DAYS);
  }
  const similar = nearest.map(({ row }) => {
    const listed = others.names
      .map((series, bank) => ({ series, move: Math.expm1(others.columns[bank][row]) }))
      .filter(({ move }) => !Number.isNaN(move))
      .sort((a, b) => a.move - b.move || (a.series < b.series ? -1 : 1));
    return {
      date: isoFromDay(others.dates[row]),
      moves: shocked.map((column) => Math.expm1(column[row])),
      others: listed,
      mean: mean(listed.map(({ move }) => move)),
    };
  });
  return { similar, precedents };
}
