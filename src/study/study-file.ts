import type { MarketData } from "../engine/data/dataset";
import { requireOutline } from "./schema";
import type { Study } from "./study";

export const STUDY_FILE_ENDING = ".spillscope.json";
/** Beside the page. It holds the study that a published site opens on, or `null`. */
export const PUBLISHED_FILE = "published.json";

/** By its first character, since no table starts with a brace. */
export function looksLikeStudyFile(bytes: Uint8Array): boolean {
  return /^(\xef\xbb\xbf)?\s*\{\s*"/.test(String.fromCharCode(...bytes.subarray(0, 64)));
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
