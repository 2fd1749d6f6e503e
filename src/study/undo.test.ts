import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { revisited } from "./address";
import { noticeStore } from "./notices";
import { SIMULATED_OUTLINE } from "./simulated";
import { changeBanks, currentStudy, openStudy, setChoices, setOption } from "./store";
import type { Study } from "./study";
import { announceChange, forgetSteps, redo, startUndo, undo, undoStore } from "./undo";

const START = { ...SIMULATED_OUTLINE, data: {} } as Study;
const page = new EventTarget();
vi.useFakeTimers();
startUndo(page);

function begin() {
  openStudy(START);
  forgetSteps();
}
beforeEach(begin);

const steps = () => undoStore.getState().done.length;
const CHANGES: ((number: number) => void)[] = [
  (number) => setChoices({ notes: `Note ${number}` }),
  (number) => setChoices({ periods: [{ name: `P${number}`, from: "2020-01-01", to: "2020-02-01" }] }),
  (number) => setChoices({ settings: { connectedness: { lags: number } } }),
  (number) => setOption("network.threshold", number),
  (number) => changeBanks(() => ({ columns: ["ticker"], rows: [[`B${number}`]] })),
  () => openStudy({ ...currentStudy(), data: { ...currentStudy().data } }),
];

test("undo goes back through every change, and redo forward", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...CHANGES)), (changes) => {
      begin();
      const states = [currentStudy()];
      for (const [at, change] of changes.entries()) {
        vi.advanceTimersByTime(3000);
        change(at);
        states.push(currentStudy());
      }
      for (const state of states.toReversed().slice(1)) expect((undo(), currentStudy())).toBe(state);
      for (const state of states.slice(1)) expect((redo(), currentStudy())).toBe(state);
    }),
  );
});

test("a drag or a typed word is one step, a change of view none, and a new change ends redo", () => {
  page.dispatchEvent(new Event("pointerdown"));
  for (const value of [1, 2, 3]) {
    setOption("a.b", value);
    vi.advanceTimersByTime(900);
  }
  page.dispatchEvent(new Event("pointerup"));
  for (const title of ["M", "My"]) {
    setChoices({ title });
    vi.advanceTimersByTime(900);
  }
  setChoices({ view: "rolling" });
  expect(steps()).toBe(2);
  undo();
  expect(currentStudy().choices).toMatchObject({ title: "", view: "", options: { "a.b": 3 } });
  setOption("a.c", 1);
  expect(undoStore.getState().undone).toEqual([]);
});

test("an announcement's button goes before it could undo another change", () => {
  announceChange("Done.", () => setOption("a.b", 1));
  expect(noticeStore.getState().notices).toMatchObject([{ text: "Done.", action: { run: undo } }]);
  setOption("a.b", 2);
  expect([noticeStore.getState().notices, steps()]).toEqual([[], 2]);
});

test("Back takes the view and its settings, and leaves all that the user wrote", () => {
  const then = { ...START.choices, view: "rolling", period: "Calm" };
  const work = { title: "T", notes: "N", front: { authors: "A" }, events: [{ name: "E", date: "2020-01-01" }] };
  changeBanks(({ columns }) => ({ columns, rows: [] }));
  setChoices({ ...work, periods: [], picked: "X", settings: { connectedness: { lags: 2 } } });
  expect(revisited(currentStudy(), then)).toEqual({
    ...currentStudy(),
    choices: { ...then, ...work, periods: [then.periods[1]], options: { "banks.edited": true } },
  });
});
