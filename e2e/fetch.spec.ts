import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { outlineOfLink } from "../src/study/link";
import { sharedData } from "../test/shared";
import { localServer } from "./local-server";
import { bankCsv } from "./price-files";
import {
  copyLink,
  downloaded,
  expect,
  finding,
  needsRealData,
  notices,
  openAsNewStudy,
  openPage,
  openShare,
  settled,
  test,
} from "./support";

const OPEN = { "access-control-allow-origin": "*" };
const FAULTS: Record<string, (response: ServerResponse) => void> = {
  forbidden: (response) => response.writeHead(200).end(bankCsv(9)),
  login: (response) => response.writeHead(200, OPEN).end("<!doctype html><h1>Sign in</h1>"),
  denied: (response) => response.writeHead(403, OPEN).end(),
  busy: (response) => response.writeHead(429, OPEN).end(),
  quota: (response) => response.writeHead(200, OPEN).end("Exceeded the daily hits limit"),
  broken: (response) => response.writeHead(500, OPEN).end(),
  absent: (response) => response.writeHead(404, OPEN).end(),
  cut: (response) =>
    response.writeHead(200, { ...OPEN, "content-length": 9999 }).write("Date,Close\n", () => response.destroy()),
  silent: () => undefined,
};

let server: Awaited<ReturnType<typeof localServer>>;
/** Added to each bank's seed, to change what the server holds. */
let revision: number;

test.beforeEach(async ({ page }) => {
  revision = 0;
  server = await localServer((request, response) => {
    const name = /\w+/.exec(request.url!)![0];
    if (name in FAULTS) FAULTS[name](response);
    else response.writeHead(200, OPEN).end(bankCsv(name.charCodeAt(0) + revision));
  });
  await openPage(page, "connectedness");
});
test.afterEach(() => server.close());

async function fetchTickers(page: Page, tickers: string, query = "") {
  await page.getByRole("button", { name: "Load data" }).click();
  await page.getByRole("button", { name: "From addresses" }).click();
  await page.getByLabel("Addresses, one a line").fill(`${server.address}/{ticker}.csv${query}`);
  await page.getByLabel("Tickers").fill(tickers);
  await page.getByRole("button", { name: "Fetch", exact: true }).click();
}

const resultFor = (page: Page, name: string) =>
  page
    .getByRole("row")
    .filter({ has: page.getByText(name, { exact: true }) })
    .first();

test("each failure is named beside its address, and the rest are used", async ({ page }) => {
  const expected = {
    forbidden: "CORS",
    login: "sign-in page",
    denied: "sign-in or a valid key",
    busy: "rate limit",
    quota: "rate limit",
    broken: "error 500",
    absent: "no such file",
    cut: "broke off",
    A: "Fetched",
  };
  await fetchTickers(page, `${Object.keys(expected).join(" ")} B C`);
  for (const [name, words] of Object.entries(expected)) await expect(resultFor(page, name)).toContainText(words);
  await expect(page.getByRole("dialog")).toContainText("3 series on 120 dates");
  await openAsNewStudy(page);
  await expect(finding(page)).toContainText("top net transmitter");
});

test("a host that is gone, or silent, or cancelled loses nothing else", async ({ page }) => {
  await page.clock.install();
  await fetchTickers(page, "A silent");
  await expect(page.getByRole("dialog")).toContainText("Fetched 1 of 2");
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await expect(resultFor(page, "silent")).toContainText("Cancelled");
  await expect(page.getByRole("dialog")).toContainText("1 series on 120 dates");

  await page.getByRole("button", { name: "Fetch", exact: true }).click();
  await expect.poll(() => server.asked.filter((path) => path === "/silent.csv").length).toBe(2);
  await page.clock.fastForward(31_000);
  await expect(resultFor(page, "silent")).toContainText("time-out");

  await server.close();
  await page.getByRole("button", { name: "Fetch", exact: true }).click();
  await expect(resultFor(page, "silent")).toContainText("could not be reached");
});

test("a key in an address reaches neither the link nor the study file", async ({ page }) => {
  await fetchTickers(page, "A B", "?apikey=hunter2");
  await openAsNewStudy(page);
  expect(server.asked).toContain("/A.csv?apikey=hunter2");
  const outline = JSON.stringify(outlineOfLink(new URL(await copyLink(page)).hash));
  const file = await downloaded((await openShare(page)).getByRole("button", { name: "Save a study file" }));
  for (const text of [outline, file.bytes.toString()]) {
    expect(text).toContain('"name":"A"');
    expect(text).not.toContain("hunter2");
  }
});

test("a link's data are fetched only on agreement, with a warning if they have changed", async ({ page, stranger }) => {
  await fetchTickers(page, "A B C");
  await openAsNewStudy(page);
  const link = await copyLink(page);
  server.asked.length = 0;
  await stranger.goto(link);
  const agree = stranger.getByRole("button", { name: /^Fetch from 127/ });
  await expect(agree).toBeVisible();
  await settled(stranger);
  expect(server.asked).toEqual([]);
  await agree.click();
  await expect(finding(stranger)).toHaveText((await finding(page).textContent())!);
  await expect(notices(stranger)).toBeEmpty();

  await (await openShare(stranger)).getByRole("button", { name: "Forget this study" }).click();
  await expect(notices(stranger)).toContainText("forgotten");
  revision = 5;
  await stranger.goto(link);
  await agree.click();
  await expect(notices(stranger)).toContainText("A, B and C have changed");
});

for (const [title, banks] of [
  ["East and West European banks", 20],
  ["Global banks", 18],
  ["US financial firms", 20],
  ["The 96 banks of Demirer", 96],
] as const) {
  test(`the catalogue opens "${title}" in one click`, async ({ page }) => {
    needsRealData();
    const sources = JSON.parse(readFileSync(sharedData("public/sources.json"), "utf8"));
    for (const [name, { url }] of Object.entries<{ url: string }>(sources))
      await page.route(url, (route) => route.fulfill({ path: sharedData(`public/${name}`), headers: OPEN }));
    await page.getByRole("button", { name: "Load data" }).click();
    await page.getByRole("button", { name: "Real data" }).click();
    await page.getByRole("button", { name: title }).click();
    await expect(page.getByRole("button", { name: `Banks: ${banks} of ${banks}` })).toBeVisible();
    await settled(page);
    await expect(finding(page)).toContainText("top net transmitter");
    await expect(notices(page)).toBeEmpty();
    await expect(page.locator("main")).not.toContainText("Ungrouped");
    await expect(page.locator("main footer")).toContainText("Data: ");
  });
}
