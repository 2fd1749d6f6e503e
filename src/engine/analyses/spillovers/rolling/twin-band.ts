import { summariseFloor } from "../../../inference/noise-floor";

/** What the market alone would give at each date: the twins' mean, and their 5% and 95% points. */
export interface TwinBand {
  mean: number[];
  low: number[];
  high: number[];
  draws: number;
}

/** `histories` is `[twin][date]`. */
export function twinBand(histories: ArrayLike<number>[]): TwinBand {
  const byDate = Array.from(histories[0], (_, date) => summariseFloor(histories.map((totals) => totals[date])));
  const [mean, low, high] = (["mean", "low", "high"] as const).map((key) => byDate.map((summary) => summary[key]));
  return { mean, low, high, draws: histories.length };
}
