import type { Cost, SampleSize } from "../../analysis";
import { isGrouped, MOST_SLOPES, type TvpSettings } from "./settings";

/** On one core, since a filter cannot be shared. */
const OPERATIONS_PER_SECOND = 5e9;
/** The number of groups is not known until the run. */
const LIKELY_GROUPS = 15;

type Shape = Pick<TvpSettings, "lags" | "horizon">;

export function operationsPerTable(banks: number, { lags, horizon }: Shape): number {
  return horizon * lags * banks ** 3 + 200 * banks ** 2;
}

/** Rough multiplications for one date. */
export function operationsPerRow(banks: number, shape: Shape): number {
  return (banks * banks * shape.lags) ** 2 * (banks / 2 + 4) + operationsPerTable(banks, shape);
}

export function rerunsOf({ asymmetry, twins, placebo }: TvpSettings): number {
  return (asymmetry ? 2 : 0) + twins + placebo;
}

export function tvpCost({ banks, dates }: SampleSize, settings: TvpSettings): Cost<TvpSettings> {
  const count = isGrouped(settings) ? Math.min(banks, LIKELY_GROUPS) : banks;
  // A run that will be refused costs nothing.
  if (count * count * settings.lags > MOST_SLOPES) return { seconds: 0 };
  const once = (dates * operationsPerRow(count, settings)) / OPERATIONS_PER_SECOND;
  return { seconds: once * (1 + Math.ceil(rerunsOf(settings) / 2)) };
}
