import { percent } from "../../../charts/format";
import type { Bar } from "../../../charts/Ranking";
import type { NoiseFloor } from "../../../engine/inference/noise-floor";

/** Goes under a total's bar. Without a floor it holds the place, so that the figure does not jump. */
export function floorBar(id: string, floor: NoiseFloor | undefined): Bar {
  return {
    id,
    label: "by chance",
    value: floor?.mean ?? NaN,
    interval: floor && [floor.low, floor.high],
    doubtful: true,
    description: floor && `Unrelated banks would give ${percent(1)(floor.low)} to ${percent(1)(floor.high)}`,
  };
}
