import type { Page } from "@playwright/test";
import type { Dataset } from "../src/engine/data/dataset";
import { savePanel, type Bench } from "./scenario";

const LONGEST_WAIT_MS = 240_000;
const REST_MS = 600;
/** A new window first builds its own toolbar, which takes as much of the processor as the page does. */
const NEW_WINDOW_MS = 2500;

/** A first visit to the built site, with nothing cached. */
export async function visit({ browser, siteAddress }: Bench, view?: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, serviceWorkers: "block" });
  page.setDefaultTimeout(LONGEST_WAIT_MS);
  await page.waitForTimeout(NEW_WINDOW_MS);
  await page.goto(siteAddress + (view ? `#view=${view}` : ""), { waitUntil: "commit" });
  return page;
}

export async function rest(page: Page): Promise<void> {
  await page.waitForFunction(() => document.querySelector("figure") && !document.querySelector('[aria-busy="true"]'));
  await page.waitForTimeout(REST_MS);
}

/** From choosing the file until its preview and data check are shown. */
export async function timeImport(page: Page, files: string | string[]): Promise<number> {
  await page.getByRole("button", { name: "Load data" }).click();
  const input = page.getByLabel("Choose files");
  await input.evaluate((element) => element.addEventListener("change", () => performance.mark("chosen")));
  await page.waitForTimeout(REST_MS);
  await input.setInputFiles(files);
  const elapsed = await page.waitForFunction(
    () => document.querySelector('[aria-label="Data check"]') && performance.measure("read", "chosen").duration,
  );
  return Number(await elapsed.jsonValue());
}

export async function openStudy(page: Page, files: string | string[]): Promise<void> {
  await timeImport(page, files);
  await page.getByRole("button", { name: "Open as a new study" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await rest(page);
}

export async function visitWith(bench: Bench, view: string, { panel }: Dataset): Promise<Page> {
  const page = await visit(bench, view);
  await openStudy(page, savePanel("prices", panel));
  return page;
}
