import { usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import type { Bar } from "../../../charts/Ranking";
import type { TableColumn } from "../../../charts/table";
import { connectedness, type Baselines } from "../../../engine/analyses/spillovers";
import { useSettings } from "../../../study/use-analysis";

const KINDS = [
  { key: "marketTwin", label: "market alone", name: "The market alone" },
  { key: "noiseFloor", label: "unrelated banks", name: "Unrelated banks" },
] as const;

/** The bars that go under a total's. One that is still to come holds its place, so that the figure does not jump. */
export function useBaselineBars(): (id: string, baselines: Baselines) => Bar[] {
  const { muted, noise } = usePalette();
  const { twins, placebo } = useSettings(connectedness);
  const drawn = KINDS.filter(({ key }) => (key === "marketTwin" ? twins : placebo) > 0);
  return (id, baselines) =>
    drawn.map(({ key, label, name }) => {
      const range = baselines[key];
      return {
        ...{ id, label, value: range?.mean ?? NaN, interval: range && [range.low, range.high] },
        fill: key === "marketTwin" ? muted : noise,
        description: range && `${name} would give ${percent(1)(range.low)} to ${percent(1)(range.high)}`,
      };
    });
}

export const BASELINE_COLUMNS: TableColumn[] = ["Market alone", "Unrelated banks"].flatMap((name) => [
  { label: `${name}, %`, format: fixed(2) },
  ...["5%", "95%"].map((point) => ({ label: `${name}, ${point} point`, format: fixed(2), detail: true })),
]);

export function baselineCells(baselines: Baselines): number[] {
  return KINDS.flatMap(({ key }) => (["mean", "low", "high"] as const).map((end) => baselines[key]?.[end] ?? NaN));
}
