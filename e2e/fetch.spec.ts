import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { dateInWords } from "../src/charts/format";
import { outlineOfLink } from "../src/study/link";
import { DAYS, priceSources } from "../test/price-sources";
import { sharedData } from "../test/shared";
import { localServer } from "./local-server";
import { bankCsv } from "./price-files";
import { startSmall } from "./small-start";
import {
  copyLink,
  downloaded,
  expect,
  figure,
  finding,
  needsRealData,
  notices,
  openAsNewStudy,
  openShare,
  settled,
  test,
} from "./support";

const OPEN = { "access-control-allow-origin": "*" };
const FAULTS: Record<string, (response: ServerResponse) => void> = {
  forbidden: (response) => response.writeHead(200).end(bankCsv(9)),
  login: (response) => response.writeHead(200, OPEN).end("<!doctype html><h1>Sign in</h1>"),
  plan: (response) => response.writeHead(402, OPEN).end("Not under your subscription"),
  quota: (response) => response.writeHead(200, OPEN).end("Exceeded the daily hits limit"),
  cut: (response) =>
    response.writeHead(200, { ...OPEN, "content-length": 9999 }).write("Date,Close\n", () => response.destroy()),
  silent: () => undefined,
};

let server: Awaited<ReturnType<typeof localServer>>;
/** Added to each bank's seed, to change what the server holds. */
let revision: number;

test.beforeEach(async () => {
  revision = 0;
  server = await localServer((request, response) => {
    const name = /\w+/.exec(request.url!)![0];
    if (name in FAULTS) FAULTS[name](response);
    else response.writeHead(200, OPEN).end(bankCsv(name.charCodeAt(0) + revision));
  });
});
test.afterEach(() => server.close());

async function fetchTickers(page: Page, tickers: string, query = "") {
  await startSmall(page);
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

test("each failure is named beside its address, a refusal ends the requests, and the rest are used @long", async ({
  page,
}) => {
  const expected = {
    forbidden: "CORS",
    A: "Fetched",
    login: "sign-in page",
    plan: "Not under your subscription",
    B: "Fetched",
    cut: "broke off",
    C: "Fetched",
    quota: "rate limit",
    D: "Not asked",
  };
  await fetchTickers(page, Object.keys(expected).join(" "));
  for (const [name, words] of Object.entries(expected)) await expect(resultFor(page, name)).toContainText(words);
  expect(server.asked).not.toContain("/D.csv");
  await expect(page.getByRole("dialog")).toContainText("3 series on 120 dates");
  await openAsNewStudy(page);
  await expect(page.getByRole("button", { name: /3 of 3/ }).first()).toBeVisible();
});

test("a host that is gone, or silent, or cancelled loses nothing else @long", async ({ page }) => {
  await page.clock.install();
  await fetchTickers(page, "A silent");
  await expect.poll(() => server.asked).toContain("/silent.csv");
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

test("a key in an address reaches neither the link nor the study file @long", async ({ page }) => {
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

test("a link's data are fetched only on agreement, with a warning if they have changed @long", async ({
  page,
  stranger,
}) => {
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

test("the catalogue opens real data in one click, with its events @long", async ({ page }) => {
  needsRealData();
  const sources = JSON.parse(readFileSync(sharedData("public/sources.json"), "utf8"));
  for (const [name, { url }] of Object.entries<{ url: string }>(sources))
    await page.route(url, (route) => route.fulfill({ path: sharedData(`public/${name}`), headers: OPEN }));
  await startSmall(page);
  await page.getByRole("button", { name: "Load data" }).click();
  await page.getByRole("button", { name: "Real data" }).click();
  await page.getByRole("button", { name: "Global banks" }).click();
  await expect(page.locator("main footer")).toContainText("Data: ");
  await settled(page);
  await expect(notices(page)).toBeEmpty();
  expect(outlineOfLink(new URL(page.url()).hash)!.choices.events).toContainEqual({
    name: "Lehman fails",
    date: "2008-09-15",
  });
});

test("a ticker list leads to the watchlist, which an update moves on and Undo moves back @long", async ({ page }) => {
  const sources = await priceSources();
  const local = await sources.serve();
  try {
    await startSmall(page, local.address);
    await page.getByRole("button", { name: "Load data" }).click();
    await page.getByRole("button", { name: "By ticker" }).click();
    await page.getByRole("button", { name: "Large US banks" }).click();
    await expect(page.getByLabel("Tickers to fetch")).toHaveValue(/^JPM BAC .* \^GSPC$/);
    await page.getByLabel("Tickers to fetch").fill("JPM GS BAD ^GSPC");
    await page.getByRole("button", { name: "Fetch as a new study" }).click();
    const watchlist = figure(page, "Watchlist");
    await expect(watchlist).toContainText("Goldman Sachs");
    await expect(watchlist.locator(".caption")).toContainText(dateInWords(DAYS[299]));
    await expect(notices(page)).toContainText(/BAD: .*symbol may be delisted/);

    Object.assign(sources.market, { days: 305, factors: { GS: 0.5 } });
    await page.getByRole("button", { name: "Update prices" }).click();
    await expect(notices(page)).toContainText(/5 new dates.*GS × 0\.5/);
    await expect(watchlist.locator(".caption")).toContainText(dateInWords(DAYS[304]));
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(watchlist.locator(".caption")).toContainText(dateInWords(DAYS[299]));
  } finally {
    local.stop();
    await sources.close();
  }
});
