import { isoFromDay } from "../../../engine/data/dates";
import { usePeriods } from "../../../shell/use-dates";
import { useData } from "../../../shell/use-data";
import { useOption } from "../../../study/store";
import type { NamedPeriod } from "../../../study/study";

export interface TwoPeriods {
  choices: NamedPeriod[];
  before: NamedPeriod;
  after: NamedPeriod;
  setBefore(name: string): void;
  setAfter(name: string): void;
}

/** The study's last two periods to begin with, or else the halves of its dates. */
export function useTwoPeriods(): TwoPeriods {
  const named = usePeriods();
  const days = useData().panel.dates;
  const [before, setBefore] = useOption("profile.before", "");
  const [after, setAfter] = useOption("profile.after", "");
  const middle = days[Math.floor(days.length / 2)];
  const halves = [
    { name: "First half", from: isoFromDay(days[0]), to: isoFromDay(middle - 1) },
    { name: "Second half", from: isoFromDay(middle), to: isoFromDay(days[days.length - 1]) },
  ];
  const choices = [...named, ...halves.filter((half) => !named.some(({ name }) => name === half.name))];
  const initial = named.length > 1 ? named.slice(-2) : halves;
  const called = (wanted: string): NamedPeriod | undefined => choices.find(({ name }) => name === wanted);
  return { choices, before: called(before) ?? initial[0], after: called(after) ?? initial[1], setBefore, setAfter };
}
