import { selectSeries } from "../../../data/panel";
import { checkData, type DataCheck } from "../../../import/check/data-check";
import { resolveRoles } from "../../../sample/roles";
import type { SampleSettings } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";

export interface CheckResult extends Findings, DataCheck {
  series: string[];
}

export function run(
  { dataset }: Context,
  settings: Pick<SampleSettings, "series" | "market" | "bankIndex" | "controls">,
): CheckResult {
  const { banks, markets, bankIndex, controls } = resolveRoles(dataset, settings);
  const panel = selectSeries(dataset.panel, [...banks, ...markets, ...controls, ...(bankIndex ? [bankIndex] : [])]);
  return { series: panel.names, ...checkData({ ...dataset, panel }), warnings: [] };
}
