import { createStore, del, get, getMany, keys, setMany } from "idb-keyval";
import type { MarketData } from "../engine/data/dataset";
import { FORMAT_VERSION, requireSoundData, requireVersion } from "../engine/data/stored";
import { messageOf } from "../engine/errors";
import { requireOutline } from "./schema";
import { extentOf, SIMULATED_CHECKSUM, type Study, type StudyOutline } from "./study";

/** One tab's line of work. Its data are stored apart, once, under their checksum. */
export interface SavedStudy {
  id: string;
  savedAt: number;
  outline?: StudyOutline;
  /** How far its data go, in words. Records of format 1 do not say. */
  extent?: string;
  /** Why it cannot be opened. It is kept all the same: a newer Spillscope may read it. */
  fault?: string;
}

const STUDY = "study:";
const DATA = "data:";

/** Sites under one host, as on GitHub Pages, share their storage, so each has a database of its own. */
const store = createStore(`spillscope ${location.pathname.replace(/[^/]*$/, "")}`, "studies");

type Stored = Record<string, unknown> | undefined;

export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

/** Newest first. */
export async function savedStudies(): Promise<SavedStudy[]> {
  const ids = (await keys<string>(store)).filter((key) => String(key).startsWith(STUDY));
  const records = await getMany<Stored>(ids, store);
  const studies = records.map((record, at): SavedStudy => {
    const about = { id: ids[at].slice(STUDY.length), savedAt: Number(record?.savedAt) || 0 };
    try {
      const version = requireVersion(record?.version, "saved study");
      const extent = typeof record?.extent === "string" ? record.extent : undefined;
      return { ...about, extent, outline: requireOutline(record, "saved study", version) };
    } catch (error) {
      return { ...about, fault: messageOf(error) };
    }
  });
  return studies.sort((a, b) => b.savedAt - a.savedAt);
}

export async function savedData(checksum: string): Promise<MarketData | undefined> {
  const record = await get<Stored>(DATA + checksum, store);
  if (!record) return undefined;
  requireVersion(record.version, "saved study");
  return requireSoundData(record.data, "saved study");
}

export async function save(id: string, { data, ...outline }: Study): Promise<void> {
  const dataKey = DATA + outline.source.checksum;
  // Asked each time, because another tab may have forgotten these data.
  const needsData = outline.source.checksum !== SIMULATED_CHECKSUM && !(await keys(store)).includes(dataKey);
  const record = { version: FORMAT_VERSION, savedAt: Date.now(), extent: extentOf(data), ...outline };
  const entries: [string, unknown][] = [[STUDY + id, record]];
  await setMany(needsData ? [[dataKey, { version: FORMAT_VERSION, data }], ...entries] : entries, store);
}

/** Removes the study, and its data unless another saved study uses them. */
export async function forget(id: string): Promise<void> {
  const checksumIn = (record: Stored): unknown => (record?.source as Stored)?.checksum;
  const checksum = checksumIn(await get<Stored>(STUDY + id, store));
  await del(STUDY + id, store);
  const others = await getMany<Stored>(
    (await savedStudies()).map((other) => STUDY + other.id),
    store,
  );
  if (!others.some((record) => checksumIn(record) === checksum)) await del(DATA + String(checksum), store);
}
