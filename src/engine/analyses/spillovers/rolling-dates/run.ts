import { isoDates } from "../../../data/dates";
import { planWindows } from "../../../sample/windows";
import type { Context, Findings } from "../../analysis";
import { prepareRolling } from "../rolling/prepare";
import type { WindowSettings } from "../rolling/settings";
import { reasonForGap } from "../rolling/solve-windows";

/** For a date slider, which should not have to wait for every window of a slow estimator. */
export function run({ dataset }: Context, settings: WindowSettings): Findings & { dates: string[] } {
  const { panel, model, warnings } = prepareRolling(dataset, settings);
  const { length, runs, dates } = planWindows(panel, settings.window, settings.step);
  const usable = runs.filter(({ members }) => !reasonForGap(members.length, { model, length }));
  return { dates: isoDates(usable.flatMap(({ first, end }) => dates.slice(first, end))), warnings };
}
