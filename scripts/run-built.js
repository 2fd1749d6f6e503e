// Bundles a TypeScript program for Node and runs it with the remaining arguments: run-built.js FILE [ARGUMENT...]
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const [entry] = process.argv.splice(2, 1);
const outDir = `build/programs/${basename(entry, ".ts")}`;
await build({
  ...{ configFile: false, logLevel: "error", publicDir: false },
  ssr: { noExternal: true },
  build: { ssr: entry, outDir },
});
await import(pathToFileURL(resolve(outDir, `${basename(entry, ".ts")}.js`)).href);
