import { selectSeries } from "../../../data/panel";
import { checkData, type DataFlag } from "../../../import/data-check";
import { resolveRoles } from "../../../sample/roles";
import type { SampleSettings } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";

export interface CheckResult extends Findings {
  series: string[];
  flags: DataFlag[];
}

export function run(
  { dataset }: Context,
  settings: Pick<SampleSettings, "series" | "market" | "bankIndex" | "controls">,
): CheckResult {
  const { banks, markets, bankIndex, controls } = resolveRoles(dataset, settings);
  const panel = selectSeries(dataset.panel, [...banks, ...markets, ...controls, ...(bankIndex ? [bankIndex] : [])]);
  return { series: panel.names, flags: checkData({ panel, values: dataset.values }), warnings: [] };
}
