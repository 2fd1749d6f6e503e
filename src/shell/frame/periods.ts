import { dayFromIso } from "../../engine/data/dates";
import { changeChoices } from "../../study/store";
import type { NamedPeriod } from "../../study/study";

/** A period as it is being typed. `original` is absent for a new one. */
export interface DraftPeriod extends NamedPeriod {
  original?: NamedPeriod;
}

function trimmed({ name, from, to }: NamedPeriod): NamedPeriod {
  return { name: name.trim(), from: from.trim(), to: to.trim() };
}

/** Why the period cannot stand beside the others, if it cannot. Of two with one name, the first to have it keeps it. */
export function faultOfDraft(drafts: DraftPeriod[], index: number): string | undefined {
  const { name, from, to } = trimmed(drafts[index]);
  const namesakes = drafts.filter((other) => other.name.trim() === name);
  if (name === "") return "Give the period a name.";
  if ((namesakes.find(({ original }) => original?.name === name) ?? namesakes[0]) !== drafts[index])
    return "Another period has that name.";
  if (Number.isNaN(dayFromIso(from) + dayFromIso(to))) return "Write dates as YYYY-MM-DD.";
  return from > to ? "The period ends before it starts." : undefined;
}

/** The drafts as periods, and the name of the one in view. A faulty one is as it was before, or is not added. */
export function settledPeriods(
  drafts: DraftPeriod[],
  inView: string | undefined,
): { periods: NamedPeriod[]; period?: string; refusals: string[] } {
  const faults = drafts.map((_, at) => faultOfDraft(drafts, at));
  const settled = drafts.map((draft, at) => (faults[at] ? draft.original : trimmed(draft)));
  // A period that goes back to its old name takes it from any other that was given it meanwhile.
  for (let at = 0; at < drafts.length; at++) {
    const isTaken = settled.some((other, place) => place !== at && faults[place] && other?.name === settled[at]?.name);
    if (faults[at] || !isTaken) continue;
    [faults[at], settled[at]] = ["Another period has that name.", drafts[at].original];
    at = -1;
  }
  return {
    periods: settled.filter((period) => period !== undefined),
    period: settled[drafts.findIndex(({ original }) => original && original.name === inView)]?.name,
    refusals: drafts.flatMap(({ name, original }, at) =>
      faults[at] ? `"${original?.name ?? name}" was ${original ? "left as it was" : "not added"}. ${faults[at]}` : [],
    ),
  };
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
