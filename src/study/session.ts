import { create } from "zustand";
import { inDataWorker } from "../../workers/data-client";
import type { MarketData } from "../engine/data/dataset";
import { messageOf } from "../engine/errors";
import { addressOf, keepAddress, markEntry, revisited, visitOfEntry } from "./address";
import { beginStudy, forgetOpenStudy, startAutosave } from "./autosave";
import { outlineOfLink } from "./link";
import { dismiss, notify } from "./notices";
import { randomId, savedData, savedStudies } from "./saved";
import { SIMULATED_OUTLINE } from "./simulated";
import { currentStudy, openStudy, studyStore } from "./store";
import { FRONT_VIEW, SIMULATED_CHECKSUM, type Study, type StudyOutline } from "./study";
import { PUBLISHED_FILE, studyFromFile } from "./study-file";
import { announceChange, forgetSteps, startUndo } from "./undo";
import { simulatedData } from "./workers";

/** `pending` is a link whose data this browser lacks; `published` is the site's own study. */
export const sessionStore = create<{ pending?: StudyOutline; published?: Study }>(() => ({}));

const MOST_REMEMBERED = 4;

/** The latest state of each study that this tab has had open, so that Back loses nothing, even without storage. */
const visits = new Map<string, Study>();
let visit = "";
let followsAddress = false;

function remember(study: Study): void {
  visits.delete(visit);
  visits.set(visit, study);
  for (const old of [...visits.keys()].slice(0, -MOST_REMEMBERED)) visits.delete(old);
}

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
    [...visits.values()].find(({ source }) => source.checksum === checksum)?.data ??
    savedData(checksum).catch((error: unknown) => (error instanceof DOMException ? undefined : report(error)))
  );
}

/** Opens another study; the one that was open stays saved. */
export function switchStudy(study: Study): void {
  const { checksum } = study.source;
  beginStudy(study, checksum === SIMULATED_CHECKSUM || checksum === sessionStore.getState().published?.source.checksum);
  sessionStore.setState({ pending: undefined });
  for (const topic of ["data", "fetch", "periods"]) dismiss(topic);
  visit = (followsAddress && visitOfEntry()) || randomId();
  openStudy(study);
  forgetSteps();
}

/** Opens the outline if its data are at hand, and otherwise asks for them. */
export async function openOutline(outline: StudyOutline): Promise<void> {
  const { checksum, feed } = outline.source;
  const data = await dataAtHand(checksum);
  if (data) return switchStudy({ ...outline, data });
  const { published } = sessionStore.getState();
  if (published?.source.feed?.origin !== (feed?.origin ?? checksum)) return sessionStore.setState({ pending: outline });
  switchStudy({ ...outline, source: published.source, data: published.data });
  const text = `This link was made with other prices. These were fetched on ${published.source.feed.fetched}, so its numbers may differ.`;
  notify({ topic: "data", text });
}

/** Stays in the view that is open. */
export function returnToAuthor(published: Study): void {
  const choices = { ...published.choices, view: currentStudy().choices.view };
  announceChange("The author's settings are back.", () => openStudy({ ...published, choices }));
}

export async function studyOfFile(bytes: Uint8Array): Promise<Study> {
  return studyFromFile(await inDataWorker("readStudyFile", [bytes]));
}

function homeOutline(): StudyOutline {
  const { published } = sessionStore.getState();
  return published ? { ...published, choices: { ...published.choices, view: FRONT_VIEW } } : SIMULATED_OUTLINE;
}

/** Removes the open study from this browser and from the address. */
export async function forgetStudy(): Promise<void> {
  const study = currentStudy();
  await forgetOpenStudy(study).catch(() => undefined);
  await withoutNewAddress(async () => {
    const home = homeOutline();
    history.replaceState(null, "", location.pathname + location.search);
    switchStudy({ ...home, data: (await dataAtHand(home.source.checksum)) ?? study.data });
  });
  for (const [id, { source }] of visits)
    if (id !== visit && source.checksum === study.source.checksum) visits.delete(id);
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

/** Back and Forward change what is shown and keep the user's work. Any other link opens whole, as another study. */
async function follow(outline: StudyOutline): Promise<void> {
  const marked = visitOfEntry();
  const latest = marked === undefined ? undefined : visits.get(marked);
  if (!latest) {
    sessionStore.setState({ pending: undefined });
    await openOutline(outline);
    if (!sessionStore.getState().pending) markEntry(visit);
    return;
  }
  if (marked !== visit) switchStudy(latest);
  sessionStore.setState({ pending: undefined });
  openStudy(revisited(latest, outline.choices));
  markEntry(visit, addressOf(currentStudy()));
}

async function followAddress(): Promise<void> {
  try {
    const outline = outlineOfLink(location.hash, homeOutline());
    dismiss("open");
    if (outline) await withoutNewAddress(() => follow(outline));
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
  startUndo(window);
  studyStore.subscribe(({ study }) => study && remember(study));
  keepAddress(() => ({ visit, followsAddress }));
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
