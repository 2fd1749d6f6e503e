import type { rolling, tvp } from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { modelCaption } from "../connectedness/captions";

export type Rolling = ResultOf<typeof rolling>;
export type TimeVarying = ResultOf<typeof tvp>;
export type History = Rolling | TimeVarying;

export const isRolling = (history: History): history is Rolling => "exits" in history;

function banksInWords({ banks }: Rolling): string {
  const counts = [...new Set(banks)].filter((count) => count > 1);
  if (counts.length === 0) return "";
  return `${counts.length > 1 ? `${Math.min(...counts)} to ` : ""}${counted(Math.max(...counts), "bank")}`;
}

export function rollingCaption(result: Rolling): string {
  const { dates, settings, lags, transform, isSketch } = result;
  const every = isSketch ? ", sketched" : settings.step > 1 ? ` every ${settings.step} days` : "";
  return captionOf(
    datesInWords(dates[0], dates.at(-1)),
    banksInWords(result),
    `${settings.window}-day windows${every}`,
    transformInWords(transform),
    modelCaption(settings, lags),
  );
}

/** `when` takes the place of the whole span of dates. */
export function timeVaryingCaption(
  { dates, series, members, transform, settings }: TimeVarying,
  when?: string,
): string {
  const { lags, decay, forgetting, prior, realTime, approach, decomposition, horizon } = settings;
  return captionOf(
    when ?? datesInWords(dates[0], dates.at(-1)),
    counted(series.length, members ? "group" : "bank"),
    transformInWords(transform),
    `TVP-VAR(${lags})${realTime ? " in real time" : ""}`,
    `decay ${decay}, forgetting ${forgetting}, ${prior === "bayes" ? "Bayes" : "Minnesota"} prior`,
    approach === "diebold-yilmaz" ? `${decomposition} decomposition` : `${approach.replace("-", " ")} approach`,
    `horizon ${horizon}`,
  );
}

export function historyCaption(history: History): string {
  return isRolling(history) ? rollingCaption(history) : timeVaryingCaption(history);
}

/** For each window, the noise floor of its number of banks. */
export function floorByWindow(
  { banks, total, noiseFloorByBanks = [] }: Rolling,
  point: "mean" | "low" | "high",
): number[] {
  const byCount = new Map(noiseFloorByBanks.map((floor) => [floor.banks, floor[point]]));
  return banks.map((count, window) => (Number.isNaN(total[window]) ? NaN : (byCount.get(count) ?? NaN)));
}
