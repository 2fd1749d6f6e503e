import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import browserTests from "../playwright.config";
import { scratchFolder } from "./cli";
import { DAYS, priceSources } from "./price-sources";

type Job = { if?: string; needs?: string; steps: { run?: string; uses?: string; with?: { path: string } }[] };

const STUDY = "public/thesis.spillscope.json";
const fork = scratchFolder();
let sources: Awaited<ReturnType<typeof priceSources>>;

const jobsOf = (name: string): Record<string, Job> => parse(readFileSync(`.github/workflows/${name}.yml`, "utf8")).jobs;
const uploadOf = ({ steps }: Job) => steps.find(({ uses }) => uses?.includes("upload-pages-artifact"))!.with!.path;
const textOf = (path: string) => readFileSync(join(fork, path), "utf8");
const options = () => ({
  cwd: fork,
  env: { ...process.env, NODE_ENV: undefined, SPILLSCOPE_BASE_URL: sources.address },
});
const inFork = (command: string) => promisify(exec)(command, options());

/** A fork whose owner has put a fetched study in public/. */
beforeAll(async () => {
  sources = await priceSources();
  for (const name of readdirSync(".").filter((each) => !/^(node_modules|dist|\.git|test-results)$/.test(each)))
    cpSync(name, join(fork, name), { recursive: true, filter: (path) => !/^public\/.*\.spillscope\.json$/.test(path) });
  symlinkSync(realpathSync("node_modules"), join(fork, "node_modules"));
  await sources.fetchCli(["A", "B", "--study", join(fork, STUDY)]);
  await inFork("npm run build:page");
}, 600_000);

afterAll(async () => {
  await sources.close();
  rmSync(fork, { recursive: true });
});

test("a fork's study passes the format check, is hidden from the browser tests, and is deployed", async ({
  onTestFinished,
}) => {
  await inFork(`npx --offline prettier --check ${STUDY}`);

  const { command } = browserTests.webServer as { command: string };
  const server = spawn(
    process.execPath,
    command
      .replace(/--port \d+/, "--port 0")
      .split(" ")
      .slice(1),
    options(),
  );
  onTestFinished(() => void server.kill());
  const address = /http\S+/.exec(String(await once(server.stdout, "data")))![0];
  expect(await (await fetch(`${address}published.json`)).json()).toBeNull();

  const site = uploadOf(jobsOf("pages").test);
  expect(textOf(`${site}/published.json`)).toBe(textOf(STUDY));
  expect(textOf(`${site}/index.html`)).toContain("<title>A and B</title>");
});

test("the refresh is off unless it is turned on, and its steps deploy the newest prices", async () => {
  const { refresh, ...others } = jobsOf("refresh");
  expect(refresh.if).toMatch(/^vars\.REFRESH_PRICES == 'true' &&/);
  expect(Object.values(others).map(({ needs }) => needs)).toEqual(["refresh"]);
  sources.market.days = 305;
  for (const { run } of refresh.steps) if (run && run !== "npm ci") await inFork(run);
  expect(JSON.parse(textOf(`${uploadOf(refresh)}/published.json`)).data.panel.dates).toEqual(DAYS.slice(0, 305));
});
