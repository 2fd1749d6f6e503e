import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { runCli, scratchFolder } from "../test/cli";
import { localServer } from "./local-server";
import { copyLink, expect, figure, finding, notices, setControl, settled, showView, STUDY_FILE, test } from "./support";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** Publishes the study, and serves it under a sub-path with nothing but content types. */
async function publishedSite() {
  const folder = scratchFolder();
  const { stderr } = runCli("publish", STUDY_FILE, "--out", folder);
  const server = await localServer((request, response) => {
    const file = join(folder, request.url!.replace("/paper/", "").split("?")[0] || "index.html");
    if (!request.url!.startsWith("/paper/") || !existsSync(file)) return void response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
      .end(readFileSync(file));
  });
  return { ...server, folder, stderr, address: `${server.address}/paper/` };
}

const isStored = (page: Page) =>
  expect
    .poll(() =>
      page.evaluate(async () => Boolean(navigator.serviceWorker.controller && (await caches.match("published.json")))),
    )
    .toBe(true);

test("a published site opens on its study, and its links need no files", async ({ page, stranger }) => {
  const site = await publishedSite();
  expect(site.stderr).toContain("its data is public");
  await page.goto(site.address);
  await expect(finding(page)).toContainText(
    `${JSON.parse(runCli("run", "connectedness", STUDY_FILE).stdout).total.toFixed(2)}%`,
  );
  await setControl(page, "Lags", "1");
  await stranger.goto(await copyLink(page));
  await expect(finding(stranger)).toHaveText((await finding(page).textContent())!);
  await site.close();
});

test("the policy forbids inline and foreign script, and the first figure needs at most 300 kB", async ({
  page,
  context,
}) => {
  const sizes = new Map<string, number>();
  // Scripts beyond the budget are never answered, so the figure must do without them.
  await context.route(/\.js$/, (route) => {
    const path = route
      .request()
      .url()
      .replace(/.*\/some\/path\//, "");
    const size = gzipSync(readFileSync(join("dist", path))).length;
    if (!sizes.has(path) && [...sizes.values()].reduce((total, each) => total + each, size) > 300_000) return;
    sizes.set(path, size);
    return route.continue();
  });
  await page.goto("./");
  await expect(page.locator("main figure svg[data-chart]").first()).toBeVisible();
  expect([...sizes.keys()].join()).toMatch(/analysis-entry.*worker/);
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
});

test("no script imports a worker's entry, which WebKit would then run twice", () => {
  const scripts = readdirSync("dist/assets").filter((name) => name.endsWith(".js"));
  expect(scripts.filter((name) => name.includes("-entry-"))).toHaveLength(2);
  const importsEntry = (name: string) => /["`]\.\/\w+-entry-/.test(readFileSync(join("dist/assets", name), "utf8"));
  expect(scripts.filter(importsEntry)).toEqual([]);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site works offline, views not yet seen too", async ({ page }) => {
    const site = await publishedSite();
    await page.goto(site.address);
    await settled(page);
    const online = await finding(page).textContent();
    await isStored(page);
    await site.close();
    await page.reload();
    await expect(finding(page)).toHaveText(online!);
    await showView(page, "network");
    await expect(figure(page, "Threshold network").locator("canvas").first()).toBeVisible();
    await page.getByText("How this is computed").click();
    await expect(page.locator(".method math").first()).toBeAttached();
  });

  test("a new version waits for the reader's word, and keeps the study", async ({ page }) => {
    const site = await publishedSite();
    await page.goto(site.address);
    await settled(page);
    await isStored(page);
    await page.reload();
    await settled(page);
    await setControl(page, "Lags", "3");
    const before = await finding(page).textContent();

    const worker = join(site.folder, "sw.js");
    appendFileSync(join(site.folder, "index.html"), '<meta name="edition" content="second">');
    writeFileSync(worker, readFileSync(worker, "utf8").replace(/(index\.html["`],revision:["`])\w+/, "$1second"));
    await page.reload();
    await expect(notices(page)).toContainText("A new version");
    await expect(page.locator("meta[name=edition]")).toHaveCount(0);
    await notices(page).getByRole("button", { name: "Reload" }).click();
    await expect(page.locator("meta[name=edition]")).toHaveCount(1);
    await expect(finding(page)).toHaveText(before!);
    await site.close();
  });
});
