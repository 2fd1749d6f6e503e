import { readdirSync, readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { expect, test as base } from "vitest";
import { listenFrom } from "../src/cli/serve";
import { runCli, scratchFile, scratchFolder } from "./cli";
import { DAYS, priceSources, pricesOf } from "./price-sources";

const test = base.extend<{ sources: Awaited<ReturnType<typeof priceSources>> }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
  sources: async ({}, provide) => {
    const sources = await priceSources();
    await provide(sources);
    await sources.close();
  },
}).concurrent;

test("fetch prints what read would, names a bad ticker, says who it is and goes slowly", async ({ sources }) => {
  sources.market.days = 4;
  const { stdout, stderr, status } = await sources.fetchCli(["A.WA", "BAD", "^IDX", "--from", DAYS[1]]);
  const rows = [1, 2, 3].map((day) => `${[DAYS[day], pricesOf("A.WA")[day], pricesOf("^IDX")[day]]}\n`);
  expect([stdout, status]).toEqual([`Date,A.WA,^IDX\n${rows.join("")}`, 0]);
  expect(runCli("read", scratchFile("fetched.csv", stdout)).stdout).toBe(stdout);
  expect(stderr).toMatch(/A\.WA \(1 of 3\)[^]*BAD: .*"No data found, symbol may be delisted"/);
  const [first, second] = sources.requests;
  expect(first.agent).toMatch(/^Spillscope\/\d/);
  expect(second.at - first.at).toBeGreaterThanOrEqual(500);
});

test("fetch writes a study file and brings it up to date, with no key in it", async ({ sources }) => {
  const [folder, env] = [scratchFolder(), { EODHD_API_KEY: "hunter2" }];
  const path = join(folder, "banks.spillscope.json");
  await sources.fetchCli(["A", "B", "--source", "eodhd", "--study", path], env);
  sources.market.days = 305;
  const { stderr } = await sources.fetchCli(["--study", path], env);
  expect(stderr).toContain("5 new dates");
  expect(stderr + readFileSync(path, "utf8")).not.toContain("hunter2");
  expect(JSON.parse(runCli("run", "connectedness", path).stdout).end).toBe(DAYS[304]);

  const before = readFileSync(path, "utf8");
  sources.market.faults.A = (response) => response.writeHead(401).end("Unauthenticated");
  expect(await sources.fetchCli([path], env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"Unauthenticated"'),
  });
  expect([readFileSync(path, "utf8"), readdirSync(folder).length]).toEqual([before, 1]);
});

test.for([
  [[], /Name some tickers/],
  [["A", "--source", "eodhd"], /EODHD_API_KEY/],
  [["A", "--currency", "euro"], /three capital letters/],
  [["A", "--ciss"], /needs a study file/],
  [["A", "--study", "no/such/folder.json"], /folder is missing/],
] as const)("fetch %j is refused before any request", async ([words, message], { sources }) => {
  expect(await sources.fetchCli([...words])).toEqual({ stdout: "", status: 1, stderr: expect.stringMatching(message) });
  expect(sources.requests).toEqual([]);
});

test("the server's route takes a source and tickers, from its own page alone", async ({ sources, onTestFinished }) => {
  const server = await sources.serve();
  onTestFinished(() => void server.stop());
  const { origin, port } = new URL(server.address);
  const statusOf = (headers: Record<string, string>, body: object = { source: "yahoo", tickers: ["A"] }) =>
    new Promise((resolve) =>
      request(
        `${server.address}api/prices`,
        { method: "POST", headers: { "content-type": "application/json", ...headers } },
        (response) => response.resume().on("end", () => resolve(response.statusCode)),
      ).end(JSON.stringify(body)),
    );
  expect(await statusOf({})).toBe(403);
  expect(await statusOf({ origin: sources.address })).toBe(403);
  expect(await statusOf({ origin, "sec-fetch-site": "same-site" })).toBe(403);
  expect(await statusOf({ origin: `http://other.invalid:${port}`, host: `other.invalid:${port}` })).toBe(403);
  expect(await statusOf({ origin, "content-type": "text/plain" })).toBe(400);
  expect(await statusOf({ origin }, { source: "yahoo", tickers: ["A"], baseUrl: sources.address })).toBe(400);
  expect(await statusOf({ origin }, { source: sources.address, tickers: ["A"] })).toBe(400);
  await statusOf({ origin }, { source: "yahoo", tickers: [`${sources.address}/v8/finance/chart/A`] });
  expect(sources.requests).toEqual([]);
  expect([await statusOf({ origin }), sources.requests.length]).toEqual([200, 1]);
});

test("a taken port gives way to the next free one, but not if it was asked for", async ({ sources }) => {
  const [taken, server] = [Number(new URL(sources.address).port), createServer()];
  expect(runCli("serve", "--port", String(taken), "--base-url", sources.address).stderr).toMatch(/is not free/);
  const port = await listenFrom(server, taken, 20);
  server.close();
  expect(port! - taken).toSatisfy((step) => step > 0 && step < 20);
});
