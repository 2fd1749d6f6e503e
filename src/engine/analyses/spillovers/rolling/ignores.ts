import { ignoredByModel } from "../connectedness/ignores";
import type { RollingSettings, WindowSettings } from "./settings";

type Reasons = Record<string, string | false>;

function ignoredByWindows(settings: WindowSettings): Reasons {
  const formsNoPeriod =
    !settings.fixedBanks &&
    typeof settings.lags === "number" &&
    "each window takes the banks that are complete in it, unless they are fixed (--fixed-banks)";
  return { ...ignoredByModel(settings), minCoverage: formsNoPeriod };
}

export function ignoredByRolling(settings: RollingSettings): Reasons {
  const drawsNothing = settings.placebo + settings.twins === 0 && "nothing is drawn without --placebo or --twins";
  return {
    ...ignoredByWindows(settings),
    groupBy: "it keeps no tables to group; rolling-window does",
    claims: (settings.periods?.length ?? 0) < 2 && "its one claim needs two periods (--periods)",
    limitDraws: drawsNothing,
    seed: drawsNothing,
  };
}

/** For the analyses that take a history's settings and give one side of it. */
export function ignoredBeyond(settings: WindowSettings, reason: string, keys: (keyof WindowSettings)[]): Reasons {
  const unused = ["periods", "placebo", "limitDraws", "seed", ...keys];
  return { ...ignoredByWindows(settings), ...Object.fromEntries(unused.map((key) => [key, reason])) };
}
