import type { ColourScale } from "../../../charts/colours";
import { fixed, UNDEFINED, type Format } from "../../../charts/format";
import type { MethodId, MethodRanking, Rankings } from "../../../engine/analyses/judgement";
import { counted } from "../../../engine/words";
import { useActivePeriod } from "../../../shell/use-dates";
import { captionOf } from "../../../shell/wording";

/** Banks that tie share their mean rank, which may end in a half. */
export const rankFormat: Format = (rank) =>
  Number.isFinite(rank) ? fixed(Number.isInteger(rank) ? 0 : 1)(rank) : UNDEFINED;

export const STANDING_SCALE: ColourScale = { kind: "sequential", max: 100 };
export const STANDING_LEGEND = "Standing, from 0 for last to 100 for first";

const IN_PERCENT: MethodId[] = ["covar", "mes"];

/** The method's name and values in the units of its own view. */
export function inShownUnits({ id, name, values }: MethodRanking): { label: string; values: number[] } {
  return IN_PERCENT.includes(id)
    ? { label: `${name}, %`, values: values.map((value) => 100 * value) }
    : { label: name, values };
}

export function votingMethods({ methods }: Rankings): MethodRanking[] {
  return methods.filter(({ count }) => count > 0);
}

export function useRankingCaption(): (rankings: Rankings) => string {
  const period = useActivePeriod();
  return (rankings) =>
    captionOf(
      period?.name ?? "Whole sample",
      counted(rankings.series.length, "bank"),
      `${counted(votingMethods(rankings).length, "method")}, each with the settings of its own view`,
    );
}
