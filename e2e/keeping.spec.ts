import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { outlineOfLink } from "../src/study/link";
import { runCli } from "../test/cli";
import { fixture } from "../test/shared";
import { walk, wideCsv } from "./price-files";
import { startSmall } from "./small-start";
import {
  applyPreset,
  chooseFiles,
  choosePeriod,
  closeDialog,
  copyLink,
  dataOf,
  downloaded,
  expect,
  figure,
  finding,
  loadFiles,
  notices,
  openPage,
  openShare,
  openStudyFile,
  setControl,
  settled,
  showView,
  STUDY_FILE,
  test,
  textFile,
} from "./support";

const UPLOADS = [
  textFile("prices.csv", wideCsv({ A: walk(1), B: walk(2), C: walk(3) })),
  textFile("banks.csv", "ticker,name\nA,Alder\nB,Birch\nC,Cedar"),
];

const screenOf = (page: Page) => page.locator("main").textContent();
const caption = (page: Page) => figure(page, "Spillover table").locator(".caption");
const choicesOf = (page: Page) => outlineOfLink(new URL(page.url()).hash)!.choices;
let total: string | undefined;
const fixtureTotal = () =>
  (total ??= `${JSON.parse(runCli("run", "connectedness", STUDY_FILE).stdout).total.toFixed(2)}%`);

/** All of the fixture's choices are there, pinned to the defaults that they were made with. */
async function expectFormatOne(page: Page) {
  const link = await (await openShare(page)).getByLabel("Link", { exact: true }).inputValue();
  const { choices } = JSON.parse(readFileSync(STUDY_FILE, "utf8"));
  expect(outlineOfLink(new URL(link).hash)!.choices).toEqual({ ...choices, defaults: 1 });
  await closeDialog(page);
}

async function openFixture(page: Page) {
  await startSmall(page);
  await openStudyFile(page);
}

async function openUploads(page: Page) {
  await startSmall(page);
  await loadFiles(page, UPLOADS);
}

/** Writes `entries` into the page's store, and returns all that it then holds. */
function inStore(page: Page, entries = "{}") {
  return page.evaluate(async (text) => {
    const done = (request: IDBRequest) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const revive = (_, value) =>
      value?.Int32Array
        ? Int32Array.from(value.Int32Array)
        : value?.Float64Array
          ? Float64Array.from(value.Float64Array, (cell) => cell ?? NaN)
          : value;
    const store = (await done(indexedDB.open("spillscope /some/path/")))
      .transaction("studies", "readwrite")
      .objectStore("studies");
    for (const [key, value] of Object.entries(JSON.parse(text, revive))) store.put(value, key);
    const records = await done(store.getAll());
    return records
      .map((record) => (record.data ? "data" : (record.choices?.settings.connectedness?.lags ?? "study")))
      .sort();
  }, entries);
}

test.describe("links", () => {
  test("one shows the same screen in a fresh profile, seeds included @long", async ({ page, stranger }) => {
    await startSmall(page);
    await setControl(page, "Lags", "2");
    const unseeded = await screenOf(page);
    await setControl(page, "Seed", "77");
    expect(await screenOf(page)).not.toBe(unseeded);
    await stranger.goto(await copyLink(page));
    await settled(stranger);
    expect(await screenOf(stranger)).toBe(await screenOf(page));
  });

  test("back, forward and reload follow the view and its settings, and keep what was written", async ({ page }) => {
    await openFixture(page);
    await setControl(page, "Lags", "3");
    await showView(page, "data");
    await (await openShare(page)).getByLabel("Notes").fill("Chapter 3");
    await page.keyboard.press("Escape");
    await page.goBack();
    await expect(caption(page)).toContainText("VAR(3)");
    await page.goBack();
    await expect(caption(page)).toContainText("VAR(2)");
    await expect.poll(() => inStore(page)).toEqual([2, "data"]);
    await page.goForward();
    await expect(caption(page)).toContainText("VAR(3)");
    await expect.poll(() => inStore(page)).toEqual([3, "data"]);
    await page.reload();
    await expect(caption(page)).toContainText("VAR(3)");
    await page.goBack();
    await expect(caption(page)).toContainText("VAR(2)");
    await expect.poll(() => inStore(page)).toEqual([2, "data"]);
    await page.goto("./");
    await expect((await openShare(page)).getByLabel("Notes")).toHaveValue("Chapter 3");
  });

  test("a pasted one opens whole, and overwrites no work on the same data @long", async ({ page }) => {
    await openFixture(page);
    const link = page.url();
    await (await openShare(page)).getByLabel("Title").fill("Mine");
    await closeDialog(page);
    await setControl(page, "Lags", "3");
    await page.goto(link);
    await expect(page).toHaveTitle(/Spring/);
    await setControl(page, "Lags", "1");
    await expect.poll(async () => (await inStore(page)).filter((lags) => lags === 3)).toHaveLength(1);
    await page.goBack();
    await page.goBack();
    await expect(page).toHaveTitle(/Mine/);
  });

  test("one to uploaded data says so, and asks its recipient for the files @long", async ({ page, stranger }) => {
    await openUploads(page);
    await setControl(page, "Lags", "2");
    await expect(await openShare(page)).toContainText("Your data are not in the link");
    await closeDialog(page);
    await stranger.goto(await copyLink(page));
    await expect(stranger.getByRole("dialog")).toContainText("prices.csv and banks.csv");
    await stranger.getByLabel("Choose the files").setInputFiles(UPLOADS);
    await expect(stranger.getByRole("dialog")).toHaveCount(0);
    await settled(stranger);
    expect(await screenOf(stranger)).toBe(await screenOf(page));
  });

  test("format 1 opens with its study file, and a damaged or newer link replaces nothing @long", async ({ page }) => {
    const link = readFileSync(fixture("formats/1/link.txt"), "utf8").trim();
    await page.goto(`./${link}`);
    await page.getByLabel("Choose the files").setInputFiles(STUDY_FILE);
    await expect(finding(page)).toContainText(fixtureTotal());
    await expectFormatOne(page);
    for (const [bad, words] of [
      [link.slice(0, -40), "damaged"],
      [link.replace("v=1", "v=9"), "newer Spillscope"],
    ]) {
      await page.goto(`./${bad}`);
      await expect(notices(page)).toContainText(words);
      await expect(finding(page)).toContainText(fixtureTotal());
    }
  });
});

test("a preset says what it replaced, the keys undo and redo it, and a faulty period is not kept @long", async ({
  page,
}) => {
  await openFixture(page);
  const periods = () => expect.poll(() => choicesOf(page).periods);
  const spring = [{ name: "Spring", from: "2016-02-01", to: "2016-05-31" }];
  await applyPreset(page, /Bethlendi/);
  await expect(notices(page)).toContainText("replaced Spring");
  await page.keyboard.press("ControlOrMeta+z");
  await periods().toEqual(spring);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await periods().toHaveLength(3);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  await setControl(page, "Lags", "3");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(caption(page)).toContainText("VAR(2)");

  await page.getByRole("button", { name: "Edit periods" }).click();
  await page.getByLabel("From of period 1").fill("2016-03-01");
  await page.getByLabel("To of period 1").fill("2016-01-01");
  await page.keyboard.press("Escape");
  await expect(notices(page)).toContainText('"Spring" was left as it was');
  await periods().toEqual(spring);
});

test.describe("study files", () => {
  test("one gives the same numbers in a fresh profile and on the command line @long", async ({ page, stranger }) => {
    await openUploads(page);
    await page.getByRole("button", { name: "Edit periods" }).click();
    await page.getByRole("button", { name: "Add a period" }).click();
    await page.getByLabel("From of period 1").fill("2024-02-01");
    await closeDialog(page);
    await choosePeriod(page, "Period 1");
    await setControl(page, "Decomposition", "cholesky");
    const share = await openShare(page);
    await share.getByLabel("Title").fill("My thesis");
    await share.getByLabel("Notes").fill("Chapter 3");
    const { path } = await downloaded(share.getByRole("button", { name: "Save a study file" }));
    await closeDialog(page);

    await startSmall(stranger);
    await openStudyFile(stranger, path);
    expect(await screenOf(stranger)).toBe(await screenOf(page));
    await expect(stranger).toHaveTitle(/My thesis/);
    await expect((await openShare(stranger)).getByLabel("Notes")).toHaveValue("Chapter 3");
    const { table, total } = JSON.parse(runCli("run", "connectedness", path).stdout);
    await expect(finding(page)).toContainText(`${total.toFixed(2)}%`);
    expect(Number((await dataOf(figure(page, "Spillover table")))[1][1])).toBeCloseTo(table[1][0], 1);
  });

  test("a damaged or newer one replaces nothing @long", async ({ page }) => {
    await openFixture(page);
    await expectFormatOne(page);
    const text = readFileSync(STUDY_FILE, "utf8");
    for (const [bad, words] of [
      [text.slice(0, 3000), "damaged"],
      [text.replace('"version":1', '"version":9'), "newer Spillscope"],
    ]) {
      await expect((await chooseFiles(page, textFile("bad.spillscope.json", bad))).getByRole("alert")).toContainText(
        words,
      );
      await closeDialog(page);
      await expect(finding(page)).toContainText(fixtureTotal());
    }
  });
});

test.describe("the browser's store", () => {
  test("an uploaded study survives a new visit, until it is forgotten @long", async ({ page }) => {
    await page.addInitScript(
      () => (navigator.storage.persist = async () => Boolean((document.body.dataset.kept = "asked"))),
    );
    await openUploads(page);
    await setControl(page, "Lags", "2");
    const screen = await screenOf(page);
    await expect(page.locator("body")).toHaveAttribute("data-kept", "asked");
    await expect.poll(() => inStore(page)).toEqual([2, "data"]);
    await openPage(page);
    expect(await screenOf(page)).toBe(screen);
    await (await openShare(page)).getByRole("button", { name: "Forget this study" }).click();
    await expect(page.getByRole("banner")).toContainText("Simulated");
    await settled(page);
    expect(await inStore(page)).toEqual([]);
  });

  test("format 1 opens whole, and a newer record is reported and kept @long", async ({ page }) => {
    await startSmall(page);
    await expect(page.locator("main")).toBeVisible();
    await inStore(page, readFileSync(fixture("formats/1/store.json"), "utf8"));
    await openPage(page);
    await expect(finding(page)).toContainText(fixtureTotal());
    await expect(page).toHaveTitle(/Spring <i>2016<\/i>/);
    await expectFormatOne(page);
    await inStore(page, JSON.stringify({ "study:next": { version: 9, savedAt: 9e12 } }));
    await openPage(page);
    await expect(notices(page)).toContainText("newer Spillscope");
    expect(await inStore(page)).toEqual([2, "data", "study"]);
  });

  test("two tabs keep their own work @long", async ({ page, context }) => {
    await openUploads(page);
    await expect.poll(() => inStore(page)).toEqual(["data", "study"]);
    const other = await context.newPage();
    await openPage(other);
    await setControl(other, "Lags", "3");
    await setControl(page, "Lags", "2");
    await expect.poll(() => inStore(page)).toEqual([2, 3, "data"]);
    await page.getByRole("button", { name: "Load data" }).click();
    await page.getByRole("button", { name: "Saved here" }).click();
    await expect(page.getByRole("group", { name: "prices.csv" })).toHaveText([
      /this tab.*3 series, 2024-01-01.*lags 2/,
      /lags 3/,
    ]);
    await closeDialog(page);
    await (await openShare(page)).getByRole("button", { name: "Forget this study" }).click();
    await expect.poll(() => inStore(page)).toEqual([3, "data"]);
    await other.reload();
    await expect(caption(other)).toContainText("VAR(3)");
    await expect(other.getByRole("banner")).toContainText("prices.csv");
  });

  for (const [state, method, fault] of [
    ["is full", "put", "QuotaExceededError"],
    ["is not available", "open", "SecurityError"],
  ]) {
    test(`one that ${state} is reported, and the study still opens @long`, async ({ page }) => {
      await page.addInitScript(
        ([name, kind]) => {
          (name === "put" ? IDBObjectStore : IDBFactory).prototype[name] = () => {
            throw new DOMException("No.", kind);
          };
        },
        [method, fault],
      );
      await openFixture(page);
      await expect(notices(page)).toContainText(`storage ${state}`);
      await expect(finding(page)).toContainText(fixtureTotal());
    });
  }
});
