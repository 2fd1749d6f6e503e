import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SHARED = fileURLToPath(new URL("../../shared/", import.meta.url));

export const hasShared = existsSync(`${SHARED}data`);
export const NO_SHARED = "needs the real data in ../shared, which is not here";

/** A file of real data. These are never committed, so tests that use them skip without them. */
export function sharedData(name: string): string {
  return `${SHARED}data/${name}`;
}

export function fixture(name: string): string {
  return fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
}
