import { flagName } from "../settings/parse";
import type { Analysis } from "./analysis";

/** For settings given to one run. A study's are shared among analyses, so there an unused one is no slip. */
export function ignoredSettingWarnings(
  analysis: Analysis,
  given: Record<string, unknown>,
  settings: Record<string, unknown>,
): string[] {
  const reasons = {
    controls: !analysis.usesControls && "it has no control variables, so those columns are only kept out of the banks",
    ...analysis.ignores?.(settings),
  };
  return Object.entries(reasons).flatMap(([key, reason]) =>
    reason && given[key] !== undefined ? [`${analysis.name} ignores --${flagName(key)}: ${reason}.`] : [],
  );
}
