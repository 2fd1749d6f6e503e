import type { DateRange } from "../../../engine/data/dates";
import { useActivePeriod } from "../../../shell/use-dates";
import { useChoiceOption } from "../../../study/store";

export const EXTENTS = { whole: "The whole sample", period: "The chosen period" };
type Extent = keyof typeof EXTENTS;

export function useExtent(): [Extent, (extent: Extent) => void] {
  return useChoiceOption("regimes.extent", EXTENTS);
}

/** Regimes need both calm and crisis, so the chosen period only zooms the figures unless the reader asks for more. */
export function useFittedDates(): Partial<DateRange> {
  const period = useActivePeriod();
  const [extent] = useExtent();
  return period && extent === "period" ? { from: period.from, to: period.to } : {};
}
