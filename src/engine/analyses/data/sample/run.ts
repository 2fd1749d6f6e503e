import { isoDates } from "../../../data/dates";
import { buildSample } from "../../../sample/sample";
import type { SampleSettings, Transform } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";

export interface SampleResult extends Findings {
  series: string[];
  dates: string[];
  /** Indexed `[series][date]`. */
  values: Float64Array[];
  transform: Transform;
  droppedDates: number;
}

export function run({ dataset }: Context, settings: SampleSettings): SampleResult {
  const { panel, transform, droppedDates } = buildSample(dataset, settings, {
    transform: "abs-return",
    fewestBanks: 1,
  });
  const dates = isoDates(panel.dates);
  return { series: panel.names, dates, values: panel.columns, transform, droppedDates, warnings: [] };
}
