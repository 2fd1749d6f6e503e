import { contentOf } from "./link";
import { dismiss, notify } from "./notices";
import { forget, randomId, save, savedStudies } from "./saved";
import { studyStore } from "./store";
import type { Study, StudyOutline } from "./study";

const DELAY_MS = 300;

/** The record that this tab writes to. No other tab writes to it while this one holds its lock. */
let own: { id: string; checksum: string; release(): void } | undefined;
/** The study as it was opened. One that can be had again as it is needs no saving until it differs. */
let opened: { content: string; reproducible: boolean } | undefined;
let waiting: { study: Study; timer: ReturnType<typeof setTimeout> } | undefined;
let queue = Promise.resolve();

/** Undefined if another tab has the record, or if the browser cannot tell. */
function lock(id: string): Promise<(() => void) | undefined> {
  return new Promise((granted) => {
    if (!("locks" in navigator)) return granted(undefined);
    navigator.locks
      .request(`spillscope ${id}`, { ifAvailable: true }, (held) =>
        held ? new Promise<void>((release) => granted(release)) : granted(undefined),
      )
      .catch(() => granted(undefined));
  });
}

/** Carries on with the saved study that this one was opened from, unless another tab is doing so. */
async function claimRecord(study: Study): Promise<NonNullable<typeof own>> {
  const { checksum } = study.source;
  for (const { id, outline } of await savedStudies()) {
    const release =
      outline?.source.checksum === checksum &&
      [opened?.content, contentOf(study)].includes(contentOf(outline)) &&
      (await lock(id));
    if (release) return { id, checksum, release };
  }
  const id = randomId();
  return { id, checksum, release: (await lock(id)) ?? (() => undefined) };
}

function leaveRecord(): void {
  own?.release();
  own = undefined;
}

let hasAsked = false;

/** Or else a browser that is short of room may clear the store. Firefox asks the user, so this waits for real work. */
function askToKeep(): void {
  if (hasAsked) return;
  hasAsked = true;
  void navigator.storage?.persist?.().catch(() => undefined);
}

async function saveStudy(study: Study): Promise<void> {
  if (own?.checksum !== study.source.checksum) leaveRecord();
  if (!own && opened?.reproducible && contentOf(study) === opened.content) return;
  try {
    own ??= await claimRecord(study);
    await save(own.id, study);
    dismiss("store");
    if (!opened?.reproducible || study.choices.title || study.choices.notes) askToKeep();
  } catch (error) {
    const cause = error instanceof DOMException && error.name === "QuotaExceededError" ? "is full" : "is not available";
    notify({
      topic: "store",
      tone: "warning",
      text: `The browser's storage ${cause}, so this study may not survive a reload. Save a study file from Share.`,
    });
  }
}

/** Call before opening another study, so that it does not overwrite the last one's record. */
export function beginStudy(outline: StudyOutline, reproducible: boolean): void {
  flush();
  queue = queue.then(() => {
    leaveRecord();
    opened = { content: contentOf(outline), reproducible };
  });
}

function flush(): void {
  if (!waiting) return;
  const { study, timer } = waiting;
  clearTimeout(timer);
  waiting = undefined;
  queue = queue.then(() => saveStudy(study));
}

/** The record that this tab writes to, once all that is waiting has been written. */
export async function ownRecord(): Promise<string | undefined> {
  flush();
  await queue;
  return own?.id;
}

/** Removes this tab's record. Those of other tabs and earlier visits stay. */
export function forgetOpenStudy(study: Study): Promise<void> {
  clearTimeout(waiting?.timer);
  waiting = undefined;
  const done = queue.then(async () => {
    own ??= await claimRecord(study);
    await forget(own.id);
    leaveRecord();
  });
  queue = done.catch(() => undefined);
  return done;
}

export function startAutosave(): void {
  studyStore.subscribe(({ study }, before) => {
    if (!study) return;
    clearTimeout(waiting?.timer);
    waiting = { study, timer: setTimeout(flush, DELAY_MS) };
    // New data are not in the address, so a reload must find them stored.
    if (study.data !== before.study?.data) flush();
  });
  addEventListener("pagehide", flush);
}
