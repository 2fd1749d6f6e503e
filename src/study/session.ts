import { create } from "zustand";
import { inDataWorker } from "../../workers/data-client";
import type { MarketData } from "../engine/data/dataset";
import { messageOf } from "../engine/errors";
import { beginStudy, forgetOpenStudy, startAutosave } from "./autosave";
import { linkOf, outlineOfLink } from "./link";
import { dismiss, notify } from "./notices";
import { savedData, savedStudies } from "./saved";
import { SIMULATED_OUTLINE } from "./simulated";
import { currentStudy, openStudy, studyStore } from "./store";
import { SIMULATED_CHECKSUM, type Study, type StudyOutline } from "./study";
import { PUBLISHED_FILE, studyFromFile } from "./study-file";
import { simulatedData } from "./workers";

/** `pending` is a link whose data this browser lacks; `published` is the site's own study. */
export const sessionStore = create<{ pending?: StudyOutline; published?: Study }>(() => ({}));

/** Changes closer together than this, such as a slider's, are one step of the history. */
const ONE_GESTURE_MS = 500;
/** Browsers limit how often the address may change. */
const ADDRESS_INTERVAL_MS = 350;
const MOST_REMEMBERED = 4;

/** Data that this tab has had open, so that Back works even without storage. */
const remembered = new Map<string, MarketData>();
let followsAddress = false;

function report(error: unknown): undefined {
  notify({ topic: "open", tone: "problem", text: messageOf(error) });
  return undefined;
}

/** Never from another host. */
async function dataAtHand(checksum: string): Promise<MarketData | undefined> {
  if (checksum === SIMULATED_CHECKSUM) return simulatedData();
  const { published } = sessionStore.getState();
  if (published?.source.checksum === checksum) return published.data;
  return (
    remembered.get(checksum) ??
    savedData(checksum).catch((error: unknown) => (error instanceof DOMException ? undefined : report(error)))
  );
}

/** Opens another study; the one that was open stays saved. */
export function switchStudy(study: Study): void {
  const { checksum } = study.source;
  beginStudy(study, checksum === SIMULATED_CHECKSUM || checksum === sessionStore.getState().published?.source.checksum);
  sessionStore.setState({ pending: undefined });
  dismiss("data");
  openStudy(study);
}

/** Opens the outline if its data are at hand, and otherwise asks for them. */
export async function openOutline(outline: StudyOutline): Promise<void> {
  const open = studyStore.getState().study;
  if (open?.source.checksum === outline.source.checksum && followsAddress) {
    const sameBanks = JSON.stringify(open.banks) === JSON.stringify(outline.banks);
    return openStudy({ ...open, banks: sameBanks ? open.banks : outline.banks, choices: outline.choices });
  }
  const data = await dataAtHand(outline.source.checksum);
  if (data) switchStudy({ ...outline, data });
  else sessionStore.setState({ pending: outline });
}

export async function studyOfFile(bytes: Uint8Array): Promise<Study> {
  return studyFromFile(await inDataWorker("readStudyFile", [bytes]));
}

function homeOutline(): StudyOutline {
  return sessionStore.getState().published ?? SIMULATED_OUTLINE;
}

/** Removes the open study from this browser and from the address. */
export async function forgetStudy(): Promise<void> {
  const study = currentStudy();
  await forgetOpenStudy(study).catch(() => undefined);
  await withoutNewAddress(async () => {
    const home = homeOutline();
    switchStudy({ ...home, data: (await dataAtHand(home.source.checksum)) ?? study.data });
  });
  remembered.delete(study.source.checksum);
  history.replaceState(null, "", location.pathname + location.search);
  notify({ topic: "data", text: `"${study.choices.title || study.source.label}" is forgotten.` });
}

async function withoutNewAddress(work: () => Promise<void>): Promise<void> {
  followsAddress = true;
  try {
    await work();
  } finally {
    followsAddress = false;
  }
}

export function addressOf(outline: StudyOutline): string {
  return `${location.href.split("#")[0]}#${linkOf(outline)}`;
}

function keepAddress(): void {
  let [lastChange, lastWrite] = [-Infinity, -Infinity];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = (method: "pushState" | "replaceState", study: Study): void => {
    lastWrite = performance.now();
    timer = undefined;
    if (addressOf(study) !== location.href) history[method](null, "", addressOf(study));
  };
  studyStore.subscribe(({ study }, { study: before }) => {
    if (!study) return;
    remembered.set(study.source.checksum, study.data);
    for (const checksum of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(checksum);
    const unwritten = timer !== undefined;
    clearTimeout(timer);
    timer = undefined;
    if (followsAddress || !before) return void (lastChange = -Infinity);
    const now = performance.now();
    const isNewStep =
      now - lastChange > ONE_GESTURE_MS || study.choices.view !== before.choices.view || study.data !== before.data;
    lastChange = now;
    if (isNewStep) {
      // The step that is left gets a full address, since a bare one would reopen the latest study.
      if (unwritten || location.hash === "") write("replaceState", before);
      write("pushState", study);
    } else if (now - lastWrite > ADDRESS_INTERVAL_MS) write("replaceState", study);
    else timer = setTimeout(() => write("replaceState", study), ADDRESS_INTERVAL_MS);
  });
}

async function followAddress(): Promise<void> {
  try {
    const outline = outlineOfLink(location.hash);
    dismiss("open");
    if (outline) await withoutNewAddress(() => openOutline(outline));
  } catch (error) {
    report(error);
  }
}

async function publishedStudy(): Promise<Study | undefined> {
  const response = await fetch(PUBLISHED_FILE).catch(() => undefined);
  if (!response?.ok || !response.headers.get("content-type")?.includes("json")) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  return bytes.length > "null\n".length ? studyOfFile(bytes).catch(report) : undefined;
}

/** Opens the address' study; else the site's own, the last one saved here, or the simulated system. */
export async function startSession(): Promise<void> {
  const [published, saved] = await Promise.all([publishedStudy(), savedStudies().catch(() => [])]);
  sessionStore.setState({ published });
  startAutosave();
  keepAddress();
  addEventListener("hashchange", () => void followAddress());
  await followAddress();
  if (studyStore.getState().study) return;

  const { pending } = sessionStore.getState();
  const latest = published ? undefined : saved.at(0);
  if (latest?.fault) report(latest.fault);
  for (const outline of [latest?.outline, homeOutline()]) {
    const data = outline && (await dataAtHand(outline.source.checksum).catch(report));
    if (!data) continue;
    switchStudy({ ...outline, data });
    return sessionStore.setState({ pending });
  }
}
