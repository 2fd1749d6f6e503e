import { setFlagsFromString } from "node:v8";
import { InputError, messageOf } from "../engine/errors";
import { parseSettings } from "../engine/settings/parse";
import { readArguments } from "./flags";
import { runCommand, runHelp } from "./run";
import { serve, serveFields } from "./serve";

// A run is over before WebAssembly would tier up, so the kernels are optimised from the start.
setFlagsFromString("--no-liftoff");

async function main([command = "serve", ...words]: string[]): Promise<void> {
  if (command === "run") return words.includes("--help") ? console.log(runHelp(words[0])) : runCommand(words);
  if (command === "serve") return serve(parseSettings(serveFields, readArguments(words, serveFields, "serve").given));
  throw new InputError(`There is no command "${command}". See: spillscope --help`);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof InputError ? error.message : `Spillscope failed: ${messageOf(error)}`);
  process.exitCode = 1;
}
