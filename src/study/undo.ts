import { create } from "zustand";
import { listInWords } from "../engine/words";
import { same } from "./link";
import { dismiss, notify } from "./notices";
import { openStudy, studyStore } from "./store";
import type { Choices, Study } from "./study";

interface Step {
  before: Study;
  after: Study;
  /** What changed, in words. */
  label: string;
}

export const undoStore = create<{ done: Step[]; undone: Step[] }>(() => ({ done: [], undone: [] }));

const MOST_STEPS = 200;
/** Changes to one thing that follow closer than this, such as a slider's, are one step. */
const GESTURE_MS = 500;
const TYPING_MS = 2000;
const TOPIC = "undoable";

const TEXT = "the text";
/** The view is not here: going to another changes nothing. */
const LABELS: Record<Exclude<keyof Choices, "view">, string> = {
  title: TEXT,
  notes: TEXT,
  noun: "the word for the series",
  front: "the front page",
  periods: "the periods",
  events: "the events",
  period: "the period",
  picked: "the marked series",
  defaults: "the settings",
  shared: "the settings",
  settings: "the settings",
  options: "the display",
};

/** The paths at which two values differ, down to single settings. */
function differences(a: unknown, b: unknown, path: string): string[] {
  if (same(a, b)) return [];
  const isRecord = (value: unknown): boolean => typeof value === "object" && !Array.isArray(value);
  if (![a, b].every((value) => value === undefined || isRecord(value))) return [path];
  const [one, other] = [a, b].map((value) => new Map(Object.entries(value ?? {})));
  return [...new Set([...one.keys(), ...other.keys()])].flatMap((key) =>
    differences(one.get(key), other.get(key), `${path}.${key}`),
  );
}

function changeBetween(before: Study, after: Study): { label: string; paths: string } | undefined {
  if (before.data !== after.data) return { label: "the new data", paths: after.source.checksum };
  if (!same(before.banks, after.banks))
    return { label: "the change to the bank table", paths: JSON.stringify(after.banks) };
  const keys = Object.keys(LABELS) as (keyof typeof LABELS)[];
  const paths = keys.map((key) => differences(before.choices[key], after.choices[key], key));
  const labels = new Set(keys.filter((_, at) => paths[at].length > 0).map((key) => LABELS[key]));
  if (labels.size === 0) return undefined;
  return { label: `the change to ${listInWords([...labels])}`, paths: paths.flat().sort().join() };
}

/** The change that the last step ended with, while another may still join it. */
let latest: { paths: string; at: number; press: number } | undefined;
/** Numbers the pointer's presses while it is down, and is 0 while it is up. */
let press = 0;
let isRestoring = false;

function record(before: Study, after: Study): void {
  const change = changeBetween(before, after);
  if (!change) return;
  const at = performance.now();
  const pause = /^(title|notes|front\.(authors|abstract|year))$/.test(change.paths) ? TYPING_MS : GESTURE_MS;
  const joins = latest?.paths === change.paths && (at - latest.at < pause || (press > 0 && press === latest.press));
  latest = { paths: change.paths, at, press };
  dismiss(TOPIC);
  undoStore.setState(({ done }) => {
    const joined = joins ? done.at(-1) : undefined;
    const step = { before: joined?.before ?? before, after, label: change.label };
    return { done: [...(joined ? done.slice(0, -1) : done), step].slice(-MOST_STEPS), undone: [] };
  });
}

/** Shows the view in which the step was made, so that the reader sees what is restored. */
function restore(study: Study): void {
  latest = undefined;
  dismiss(TOPIC);
  isRestoring = true;
  try {
    openStudy(study);
  } finally {
    isRestoring = false;
  }
}

export function undo(): void {
  const { done, undone } = undoStore.getState();
  const step = done.at(-1);
  if (!step) return;
  undoStore.setState({ done: done.slice(0, -1), undone: [...undone, step] });
  restore(step.before);
}

export function redo(): void {
  const { done, undone } = undoStore.getState();
  const step = undone.at(-1);
  if (!step) return;
  undoStore.setState({ done: [...done, step], undone: undone.slice(0, -1) });
  restore(step.after);
}

/** Makes a large change as a step of its own, and says so beside an Undo button until the next change. */
export function announceChange(text: string, change: () => void): void {
  const lastStep = (): Step | undefined => undoStore.getState().done.at(-1);
  const earlier = lastStep();
  latest = undefined;
  change();
  latest = undefined;
  notify({ topic: TOPIC, text, action: lastStep() === earlier ? undefined : { label: "Take it back", run: undo } });
}

/** For when another study is opened. */
export function forgetSteps(): void {
  latest = undefined;
  dismiss(TOPIC);
  undoStore.setState({ done: [], undone: [] });
}

/** Fields with text that has not reached the study. There the keys are the browser's own undo of typing. */
let typedIn = new WeakSet<EventTarget>();

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (event.target && typedIn.has(event.target))) return;
  // On a keyboard without Latin letters the key is known by its place.
  const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
  const action = letter === "z" ? (event.shiftKey ? redo : undo) : letter === "y" && event.ctrlKey ? redo : undefined;
  if (!action) return;
  event.preventDefault();
  action();
}

export function startUndo(page: EventTarget): void {
  studyStore.subscribe(({ study }, { study: before }) => {
    typedIn = new WeakSet();
    if (study && before && !isRestoring) record(before, study);
  });
  let presses = 0;
  const listen = (type: string, listener: (event: Event) => unknown): void =>
    page.addEventListener(type, listener, true);
  listen("pointerdown", () => (press = ++presses));
  for (const type of ["pointerup", "pointercancel", "change"]) listen(type, () => (press = 0));
  listen("input", (event) => "inputType" in event && event.target && typedIn.add(event.target));
  listen("keydown", (event) => onKey(event as KeyboardEvent));
}
