import { setFlagsFromString } from "node:v8";
import { InputError, messageOf } from "../engine/errors";
import { parseSettings } from "../engine/settings/parse";
import { readArguments } from "./flags";
import { helpFor } from "./help";
import { publishCommand } from "./publish";
import { readCommand } from "./read";
import { runCommand } from "./run";
import { serve, serveFields } from "./serve";

// A run is over before WebAssembly would tier up, so the kernels are optimised from the start.
setFlagsFromString("--no-liftoff");

async function main(all: string[]): Promise<void> {
  if (all.includes("--help") || all.includes("-h") || all[0] === "help")
    return console.log(helpFor(all.filter((word) => !/^(-|help$)/.test(word))));
  const [command, ...words] = all.length === 0 || all[0].startsWith("-") ? ["serve", ...all] : all;
  if (command === "read") return readCommand(words);
  if (command === "run") return runCommand(words);
  if (command === "fetch") return (await import("./fetch")).fetchCommand(words);
  if (command === "publish") return publishCommand(words);
  if (command === "serve") return serve(parseSettings(serveFields, readArguments(words, serveFields, "serve").given));
  throw new InputError(`There is no command "${command}". See: spillscope --help`);
}

// A reader such as `head` may stop listening early.
process.stdout.on("error", () => process.exit(0));
try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof InputError ? error.message : `Spillscope failed: ${messageOf(error)}`);
  process.exitCode = 1;
}
