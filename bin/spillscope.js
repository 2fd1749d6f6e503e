#!/usr/bin/env node
import { existsSync } from "node:fs";

const program = new URL("../build/cli/main.js", import.meta.url);
if (existsSync(program)) {
  await import(program.href);
} else {
  console.error("Spillscope is not built yet. Run `npm install` in its folder.");
  process.exitCode = 1;
}
