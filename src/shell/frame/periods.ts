import { dayFromIso } from "../../engine/data/dates";
import { changeChoices } from "../../study/store";
import type { NamedPeriod } from "../../study/study";

/** Why the period cannot stand beside the others, if it cannot. */
export function faultOfPeriod({ name, from, to }: NamedPeriod, others: NamedPeriod[]): string | undefined {
  if (name.trim() === "") return "Give the period a name.";
  if (others.some((other) => other.name === name)) return "Another period has that name.";
  if (Number.isNaN(dayFromIso(from) + dayFromIso(to))) return "Write dates as YYYY-MM-DD.";
  return from > to ? "The period ends before it starts." : undefined;
}

/** Keeps the periods in order of date. One with the name of an added one gives way to it. */
export function addPeriods(added: NamedPeriod[]): void {
  changeChoices((choices) => {
    const kept = choices.periods.filter(({ name }) => !added.some((period) => period.name === name));
    return { ...choices, periods: [...kept, ...added].sort((a, b) => a.from.localeCompare(b.from)) };
  });
}

export function unusedPeriodName(periods: NamedPeriod[]): string {
  let number = 1;
  while (periods.some(({ name }) => name === `Period ${number}`)) number++;
  return `Period ${number}`;
}
