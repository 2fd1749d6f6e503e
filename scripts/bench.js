// Builds bench/ for Chromium and for Node, serves it, and runs it. Arguments pick measurements by name.
import { cpus } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { launchOptions } from "./browser.js";

const quiet = { configFile: false, logLevel: "error", publicDir: false };
const page = {
  ...quiet,
  root: "bench",
  worker: { format: "es" },
  build: { outDir: "../build/bench/page", emptyOutDir: true },
};
await build(page);
await build({
  ...quiet,
  ssr: { noExternal: true, external: ["@playwright/test"] },
  build: { ssr: "bench/main.ts", outDir: "build/bench/node" },
});
const { runBench } = await import(pathToFileURL(resolve("build/bench/node/main.js")).href);

const servers = await Promise.all(
  [page, quiet].map((config) => preview({ ...config, preview: { host: "127.0.0.1", port: 0 } })),
);
const [benchAddress, siteAddress] = servers.map(({ httpServer }) => `http://127.0.0.1:${httpServer.address().port}/`);
// The whole browser, as users have it.
const browser = await chromium.launch(launchOptions({ preferShell: false }));
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`);
try {
  await runBench({ browser, benchAddress, siteAddress, filters: process.argv.slice(2) });
} finally {
  await browser.close();
  await Promise.all(servers.map((server) => server.close()));
}
