import { useMemo } from "react";
import type { DateControls, DaySpan } from "../charts/DateCursor";
import { dayFromIso, isoFromDay } from "../engine/data/dates";
import { activePeriod } from "../study/settings";
import { useOption, useStudy } from "../study/store";
import type { NamedPeriod } from "../study/study";

export function usePeriods(): NamedPeriod[] {
  return useStudy((study) => study.choices.periods);
}

export function useActivePeriod(): NamedPeriod | undefined {
  return useStudy((study) => activePeriod(study.choices));
}

const converted = new WeakMap<string[], number[]>();

/** A result's dates as day numbers, for charts. */
export function daysOf(dates: string[]): number[] {
  const days = converted.get(dates) ?? dates.map(dayFromIso);
  converted.set(dates, days);
  return days;
}

export interface ViewDates {
  /** For charts that zoom. */
  zooming: DateControls;
  /** For charts that also pick a date. */
  picking: DateControls;
  /** The picked date, if any. */
  date?: string;
  setDate(date: string | undefined): void;
  /** Present while the reader has zoomed. */
  resetZoom?(): void;
}

/** The zoom and the picked date that a view's charts share. The chosen period is the zoom until the reader drags one. */
export function useViewDates(view: string): ViewDates {
  const period = useActivePeriod();
  const [span, setSpan] = useOption(`${view}.zoom`, "");
  const [stored, setDate] = useOption(`${view}.date`, "");
  return useMemo(() => {
    const ends = span ? span.split(":") : [period?.from ?? "", period?.to ?? ""];
    const days = ends.map(dayFromIso);
    const zoom = days.length === 2 && days[0] < days[1] ? (days as DaySpan) : undefined;
    const zooming: DateControls = { zoom, onZoom: (next) => setSpan(next?.map(isoFromDay).join(":")) };
    const date = Number.isNaN(dayFromIso(stored)) ? undefined : stored;
    const picking = {
      ...zooming,
      picked: date ? dayFromIso(date) : undefined,
      onPick: (day: number) => setDate(isoFromDay(day)),
    };
    return { zooming, picking, date, setDate, resetZoom: span ? () => setSpan(undefined) : undefined };
  }, [period, span, setSpan, stored, setDate]);
}
