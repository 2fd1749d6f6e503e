import { linkOf, same } from "./link";
import { studyStore } from "./store";
import type { Choices, Study, StudyOutline } from "./study";

/** Changes closer together than this, such as a slider's, are one entry of the history. */
const ONE_GESTURE_MS = 500;
/** Browsers limit how often the address may change. */
const ADDRESS_INTERVAL_MS = 350;

export function addressOf(outline: StudyOutline): string {
  return `${location.href.split("#")[0]}#${linkOf(outline)}`;
}

/** What Back and Forward move through. The rest is the user's own work, which only Undo takes back. */
function screenOf({ view, period, picked, defaults, shared, settings, options }: Choices): Partial<Choices> {
  return { view, period, picked, defaults, shared, settings, options };
}

/** The study as it is now, showing what it showed at another entry of the history. */
export function revisited(now: Study, then: Choices): Study {
  const { periods, options } = now.choices;
  const lost = then.periods.filter(({ name }) => name === then.period && !periods.some((kept) => kept.name === name));
  const edited = Object.fromEntries(Object.entries(options).filter(([key]) => key === "banks.edited"));
  const screen = { ...screenOf(then), options: { ...then.options, ...edited } };
  return { ...now, choices: { ...now.choices, ...screen, periods: [...periods, ...lost] } };
}

/** Each opening of a study is a visit, and marks the history's entries that it makes. A pasted link has no mark. */
export function visitOfEntry(): string | undefined {
  const { visit } = (history.state ?? {}) as { visit?: unknown };
  return typeof visit === "string" ? visit : undefined;
}

export function markEntry(visit: string, address?: string): void {
  history.replaceState({ visit }, "", address);
}

/** Writes every change to the address, except while the study is itself following the address. */
export function keepAddress(session: () => { visit: string; followsAddress: boolean }): void {
  let [lastChange, lastWrite] = [-Infinity, -Infinity];
  let lastVisit = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = (method: "pushState" | "replaceState", study: Study, visit: string): void => {
    lastWrite = performance.now();
    timer = undefined;
    history[method]({ visit }, "", addressOf(study));
  };
  studyStore.subscribe(({ study }, { study: before }) => {
    if (!study) return;
    const [{ visit, followsAddress }, visitBefore] = [session(), lastVisit];
    lastVisit = visit;
    const unwritten = timer !== undefined;
    clearTimeout(timer);
    timer = undefined;
    if (followsAddress || !before) return void (lastChange = -Infinity);
    const now = performance.now();
    const moved = !same(screenOf(study.choices), screenOf(before.choices));
    const isNewEntry =
      visit !== visitBefore ||
      study.choices.view !== before.choices.view ||
      (moved && now - lastChange > ONE_GESTURE_MS);
    if (moved) lastChange = now;
    if (isNewEntry) {
      // The entry that is left gets a full address, since a bare one would reopen the latest study.
      if (unwritten || location.hash === "") write("replaceState", before, visitBefore);
      write("pushState", study, visit);
    } else if (now - lastWrite > ADDRESS_INTERVAL_MS) write("replaceState", study, visit);
    else timer = setTimeout(() => write("replaceState", study, visit), ADDRESS_INTERVAL_MS);
  });
}
