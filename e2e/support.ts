import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { hasShared, NO_SHARED, sharedData } from "../test/shared";

/** Fails a test in which the page throws, shows a raw NaN, or asks another host for anything unanswered by the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => /NaN|Content Security Policy/.test(message.text()) && faults.push(message.text()));
    await page.context().route(
      ({ hostname }) => hostname !== "127.0.0.1" && hostname !== "",
      (route) => {
        faults.push(`Asked another host: ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

export function needsRealData() {
  test.skip(!hasShared, NO_SHARED);
}

/** Waits until nothing is loading or computing, and checks that no raw value has leaked into the view. */
export async function settled(page: Page) {
  const quiet = () =>
    page.evaluate(async () => {
      for (let look = 0; look < 4; look++) {
        if (!document.querySelector("main") || document.querySelector('[aria-busy="true"]')) return false;
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      return true;
    });
  await expect.poll(quiet, { timeout: 150_000, intervals: [100] }).toBe(true);
  expect(await page.locator("[data-crashed]").count()).toBe(0);
  expect(await page.locator("main").textContent()).not.toMatch(/NaN|Infinity|\[object |undefined%/);
}

export async function openPage(page: Page) {
  await page.goto("./");
  await settled(page);
}

export async function showView(page: Page, id: string) {
  await page.locator(`nav [data-view="${id}"]`).click();
  await expect(page.locator(`main[data-view="${id}"]`)).toBeVisible();
  await settled(page);
}

/** Uploads files as a new study, accepting how they were read. Caps, liabilities and bank tables find their own roles. */
export async function loadFiles(page: Page, paths: string[]) {
  await page.getByRole("button", { name: "Load data" }).click();
  await page.getByLabel("Choose files").setInputFiles(paths);
  await page.getByRole("button", { name: "Open as a new study" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await settled(page);
}

export const EUROPE = ["europe-prices.csv", "europe-banks.csv"].map(sharedData);
export const GLOBAL = ["global-prices.csv", "global-caps.csv"].map(sharedData);
export const US = ["us-prices.csv", "us-banks.csv", "us-caps.csv", "us-liabilities.csv"].map(sharedData);

export async function applyPreset(page: Page, name: string | RegExp) {
  await page.getByRole("button", { name: "Presets" }).click();
  await page.getByRole("dialog").getByRole("button", { name }).click();
  await settled(page);
}

export async function choosePeriod(page: Page, name: string) {
  await page.getByRole("banner").getByLabel("Period", { exact: true }).selectOption({ label: name });
  await settled(page);
}

/** Types into a setting, or picks the option with that value or name. */
export async function setControl(page: Page, label: string, value: string) {
  const control = page.locator("main").getByLabel(label, { exact: true }).first();
  if (!(await control.isVisible())) await page.getByText("More settings").click();
  if ((await control.evaluate((element) => element.tagName)) === "SELECT") {
    await control.selectOption(value);
  } else {
    await control.fill(value);
    await control.press("Enter");
  }
  await settled(page);
}

export function figure(page: Page, title: string | RegExp): Locator {
  return page.getByRole("figure", { name: title, exact: true });
}

/** The cells of a figure's table, row by row, without the headings. */
export async function dataOf(shown: Locator): Promise<string[][]> {
  await expect(shown.locator(".figure-actions")).toBeVisible();
  const toggle = shown.getByRole("button", { name: "Show data" });
  if (await toggle.isVisible()) await toggle.click();
  return shown
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}
