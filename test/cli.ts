import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PROGRAM = fileURLToPath(new URL("../bin/spillscope.js", import.meta.url));

/** Runs the built command line. */
export function runCli(...words: string[]) {
  return spawnSync(process.execPath, [PROGRAM, ...words], { encoding: "utf8", maxBuffer: 2 ** 29 });
}

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), "spillscope-"));
}

export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
