import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { ANALYSES } from "../src/engine/analyses/registry";
import { runCli, scratchFolder } from "./cli";
import { fixture } from "./shared";

const PRICES = fixture("reference/simulated/prices.csv");
const folder = scratchFolder();
const there = (program: string, ...words: string[]) => execFileSync(program, words, { cwd: folder, encoding: "utf8" });
const total = () => JSON.parse(runCli("run", "connectedness", PRICES).stdout).total;

beforeAll(() => {
  there("npm", "pack", resolve("."), "--ignore-scripts", "--silent");
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  there("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
}, 240_000);

test("the tarball installs nothing else, and its command runs", () => {
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["spillscope"]);
  expect(JSON.parse(there("npx", "--offline", "spillscope", "run", "connectedness", PRICES)).total).toBe(total());
});

test("its import runs in Node, and bundled for a browser", async () => {
  writeFileSync(
    join(folder, "use.js"),
    'import { read, run } from "spillscope";\nexport default async (bytes) => (await run("connectedness", await read(bytes))).total;',
  );
  await build({
    configFile: false,
    logLevel: "error",
    root: folder,
    build: { lib: { entry: "use.js", formats: ["es"], fileName: "bundled" } },
  });
  for (const script of ["./use.js", "./dist/bundled.js"]) {
    const program = `import use from "${script}"; console.log(await use(fs.readFileSync(process.argv[1])));`;
    expect(
      Number(there(process.execPath, "--input-type=module", "-e", `import fs from "node:fs"; ${program}`, PRICES)),
    ).toBe(total());
  }
});

test("its types know every analysis, and catch a slip", () => {
  const lines = [
    'import { read, run } from "spillscope";',
    "const data = await read(new Uint8Array());",
    ...ANALYSES.map(({ name }) => `(await run("${name}", data, { asOf: "2020-01-01" })).warnings satisfies string[];`),
    '(await run("rolling", data, { window: 50 })).net satisfies number[][];',
    "// @ts-expect-error",
    'await run("rolling", data, { decomposition: "other" });',
    "// @ts-expect-error",
    '(await run("connectedness", data)).totals;',
  ];
  writeFileSync(join(folder, "typed.ts"), lines.join("\n"));
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
  expect(there(process.execPath, resolve("node_modules/typescript/bin/tsc"), ...flags, "typed.ts")).toBe("");
});
