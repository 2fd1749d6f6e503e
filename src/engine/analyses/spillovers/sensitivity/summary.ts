import { descendingOrder, indices, mean, quantile } from "../../../numerics/statistics";
import { FACTORS, type Factor, type Grid, type Variant } from "./grid";

/** One cell of the grid. With a window, `total` and `net` are means over the windows. */
export interface Run extends Variant {
  total: number;
  /** The mean totals of the market alone, and of unrelated banks. */
  marketTwin?: number;
  noiseFloor: number;
  /** The total of gains less that of losses. */
  asymmetry?: number;
  net: number[];
  /** 1 is the largest net transmitter. */
  rank: number[];
}

export interface Range {
  low: number;
  median: number;
  high: number;
}

export interface Effect {
  setting: Factor;
  /** The mean range of the total, and of a bank's rank, when this setting alone varies. */
  onTotal: number;
  onRanks: number;
  /** The totals of the runs with each of its values. */
  levels: (Range & { value: Variant[Factor]; marketTwin?: number; noiseFloor: number })[];
}

export interface Summary {
  total: Range;
  asymmetry?: Range;
  /** For each bank, with the share of runs in which its net is positive. `mattersMost` is null if nothing moves it. */
  ranks: (Range & { positiveShare: number; mattersMost: Factor | null })[];
  effects: Effect[];
  mattersMost: { total: Factor | null; ranks: Factor | null };
}

/** Smaller effects are rounding. */
const NO_EFFECT = 1e-9;

function rangeOf(values: number[]): Range {
  const [low, median, high] = [0, 0.5, 1].map((probability) => quantile(values, probability));
  return { low, median, high };
}

function rangeIn(runs: Run[], key: "marketTwin" | "noiseFloor" | "asymmetry"): Range | undefined {
  const values = runs.map((run) => run[key] ?? NaN).filter(Number.isFinite);
  return values.length > 0 ? rangeOf(values) : undefined;
}

/** Runs that differ in this setting alone. Comparing within these keeps the grid's holes from posing as effects. */
function matchedSets(runs: Run[], setting: Factor): Run[][] {
  const sets = new Map<string, Run[]>();
  for (const run of runs) {
    const key = FACTORS.map((factor) => (factor === setting ? "" : run[factor])).join();
    sets.set(key, [...(sets.get(key) ?? []), run]);
  }
  return [...sets.values()].filter((set) => set.length > 1);
}

function meanRange(sets: Run[][], measure: (run: Run) => number): number {
  const ranges = sets.map((set) => Math.max(...set.map(measure)) - Math.min(...set.map(measure)));
  return ranges.length > 0 ? mean(ranges) : 0;
}

function strongest(effects: number[]): Factor | null {
  const [first] = descendingOrder(effects);
  return effects[first] > NO_EFFECT ? FACTORS[first] : null;
}

export function summarise(runs: Run[], grid: Grid, bankCount: number): Summary {
  const sets = FACTORS.map((setting) => matchedSets(runs, setting));
  const onBanks = indices(bankCount).map((bank) => sets.map((matched) => meanRange(matched, ({ rank }) => rank[bank])));
  // The approach comes last, and is listed only if it varies.
  const varied = FACTORS.filter((setting) => setting !== "approach" || grid.approach.length > 1);
  const effects = varied.map((setting, at): Effect => {
    const levels = grid[setting].flatMap((value) => {
      const chosen = runs.filter((run) => run[setting] === value);
      const [marketTwin, noiseFloor] = (["marketTwin", "noiseFloor"] as const).map(
        (key) => rangeIn(chosen, key)?.median,
      );
      const totals = chosen.map(({ total }) => total);
      return chosen.length > 0 ? [{ value, ...rangeOf(totals), marketTwin, noiseFloor: noiseFloor ?? NaN }] : [];
    });
    const onTotal = meanRange(sets[at], ({ total }) => total);
    return { setting, onTotal, onRanks: mean(onBanks.map((onBank) => onBank[at])), levels };
  });
  return {
    total: rangeOf(runs.map(({ total }) => total)),
    asymmetry: rangeIn(runs, "asymmetry"),
    ranks: onBanks.map((onBank, bank) => ({
      ...rangeOf(runs.map(({ rank }) => rank[bank])),
      positiveShare: runs.filter(({ net }) => net[bank] > 0).length / runs.length,
      mattersMost: strongest(onBank),
    })),
    effects,
    mattersMost: {
      total: strongest(effects.map(({ onTotal }) => onTotal)),
      ranks: strongest(effects.map(({ onRanks }) => onRanks)),
    },
  };
}
