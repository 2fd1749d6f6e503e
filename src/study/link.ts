import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { damaged, FORMAT_VERSION, requireVersion } from "../engine/data/stored";
import { InputError } from "../engine/errors";
import { requireOutline } from "./schema";
import { SIMULATED_OUTLINE } from "./simulated";
import { SIMULATED_CHECKSUM, type StudyOutline } from "./study";

const LONGEST_LINK = 1_000_000;
const MOST_UNPACKED = 8_000_000;
const INFLATE_STEP = 1024;

/** FNV-1a. Deflate has no check of its own, and a mistyped link must not pass for other settings. */
function checkDigits(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

function packed(text: string): string {
  return btoa(strFromU8(deflateSync(strToU8(text)), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

const tooLarge = (): InputError =>
  new InputError("This link is too large to be one of Spillscope's. Ask its author for a study file.");

function unpacked(text: string): Record<string, unknown> {
  const bytes = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
  let binary = "";
  const inflater = new Inflate((part) => {
    if (binary.length + part.length > MOST_UNPACKED) throw tooLarge();
    binary += strFromU8(part, true);
  });
  for (let at = 0; at < bytes.length; at += INFLATE_STEP)
    inflater.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
  return { ...(JSON.parse(strFromU8(strToU8(binary, true))) as object) };
}

/** The same text for the same content, in whatever order its keys were set. */
function canonical(content: unknown): string {
  return JSON.stringify(content, (_, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

export function same(a: unknown, b: unknown): boolean {
  return a === b || canonical(a) === canonical(b);
}

/** All that a link carries but its view. What equals the simulated system's own is left out. */
export function contentOf({ source, banks, choices }: StudyOutline): string {
  return canonical({
    source: source.checksum === SIMULATED_CHECKSUM ? undefined : source,
    banks: same(banks, SIMULATED_OUTLINE.banks) ? undefined : banks,
    choices: { ...choices, view: undefined },
  });
}

/** The part of the address after `#`. */
export function linkOf(outline: StudyOutline): string {
  const [{ view }, state] = [outline.choices, packed(contentOf(outline))];
  return new URLSearchParams({ view, v: String(FORMAT_VERSION), s: state, c: checkDigits(state) }).toString();
}

/** `#view=NAME` alone is that view of `home`. Undefined for an empty address. */
export function outlineOfLink(hash: string, home = SIMULATED_OUTLINE): StudyOutline | undefined {
  if (hash.length > LONGEST_LINK) throw tooLarge();
  const parts = new URLSearchParams(hash.replace(/^#/, ""));
  const [view, version, state] = ["view", "v", "s"].map((key) => parts.get(key));
  if (parts.size === 0) return undefined;
  if (view !== null && parts.size === 1) return { ...home, choices: { ...home.choices, view } };
  const format = requireVersion(Number(version), "link");
  if (state === null || checkDigits(state) !== parts.get("c")) throw damaged("link", "it is cut short or was changed");
  try {
    const stored = unpacked(state);
    const choices = { ...(stored.choices as object), view: view ?? "" };
    return requireOutline(
      { source: stored.source ?? SIMULATED_OUTLINE.source, banks: stored.banks ?? SIMULATED_OUTLINE.banks, choices },
      "link",
      format,
    );
  } catch (error) {
    throw error instanceof InputError ? error : damaged("link", "it cannot be unpacked");
  }
}
