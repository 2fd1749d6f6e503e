import type { MarketData } from "../engine/data/dataset";
import { requireOutline } from "./schema";
import type { Study } from "./study";

export const STUDY_FILE_ENDING = ".spillscope.json";
/** Beside the page. It holds the study that a published site opens on, or `null`. */
export const PUBLISHED_FILE = "published.json";
const MARK = /"format"\s*:\s*"spillscope-study"/;

/** Tells it from tables and from a price service's JSON. An editor may have moved its keys, so all of it is searched. */
export function looksLikeStudyFile(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder();
  const head = decoder.decode(bytes.subarray(0, 64));
  return /^\s*\{\s*"/.test(head) && (MARK.test(head) || MARK.test(decoder.decode(bytes)));
}

/** The file's own word on its checksum is not taken: links and the store find data by it. */
export function studyFromFile({
  data,
  checksum,
  version,
  outline,
}: {
  data: MarketData;
  checksum: string;
  version: number;
  outline: unknown;
}): Study {
  const { source, ...rest } = requireOutline(outline, "study file", version);
  return { ...rest, source: { ...source, checksum }, data };
}
