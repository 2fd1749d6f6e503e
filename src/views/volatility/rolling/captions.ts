import type { rolling } from "../../../engine/analyses/spillovers";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { modelCaption } from "../connectedness/captions";

export type Rolling = ResultOf<typeof rolling>;

export function rollingCaption({ dates, settings, lags, transform }: Rolling): string {
  return captionOf(
    datesInWords(dates[0], dates.at(-1)),
    `${settings.window}-day windows${settings.step > 1 ? ` every ${settings.step} days` : ""}`,
    settings.fixedBanks && "fixed set of banks",
    transformInWords(transform),
    modelCaption(settings, lags),
  );
}

/** For each window, the noise floor of its number of banks. */
export function floorByWindow(
  { banks, total, noiseFloorByBanks = [] }: Rolling,
  point: "mean" | "low" | "high",
): number[] {
  const byCount = new Map(noiseFloorByBanks.map((floor) => [floor.banks, floor[point]]));
  return banks.map((count, window) => (Number.isNaN(total[window]) ? NaN : (byCount.get(count) ?? NaN)));
}
