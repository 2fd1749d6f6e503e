import type { Page } from "@playwright/test";
import type { Dataset } from "../src/engine/data/dataset";
import { quantile } from "../src/engine/numerics/statistics";
import { benchPrices } from "./panels";
import { report, reportTime } from "./report";
import { savePanel, type Bench, type Scenario } from "./scenario";

const SLIDER_STOPS = [120, 80, 140, 160, 90, 180, 110];
const DRAG_MS = 6000;
const VISITS = 5;
const REST_MS = 600;
/** A new window first builds its own toolbar, which takes as much of the processor as the page does. */
const NEW_WINDOW_MS = 2500;

/** A first visit to the built site, with nothing cached. */
async function visit({ browser, siteAddress }: Bench, view?: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, serviceWorkers: "block" });
  await page.waitForTimeout(NEW_WINDOW_MS);
  await page.goto(siteAddress + (view ? `#view=${view}` : ""), { waitUntil: "commit" });
  return page;
}

async function rest(page: Page): Promise<void> {
  await page.waitForFunction(() => document.querySelector("figure") && !document.querySelector('[aria-busy="true"]'));
  await page.waitForTimeout(REST_MS);
}

/** From choosing the file until its preview and data check are shown. */
async function timeImport(page: Page, file: string): Promise<number> {
  await page.getByRole("button", { name: "Load data" }).click();
  const input = page.getByLabel("Choose files");
  await input.evaluate((element) => element.addEventListener("change", () => performance.mark("chosen")));
  await page.waitForTimeout(REST_MS);
  await input.setInputFiles(file);
  const elapsed = await page.waitForFunction(
    () => document.querySelector('[aria-label="Data check"]') && performance.measure("read", "chosen").duration,
  );
  return Number(await elapsed.jsonValue());
}

async function visitWith(bench: Bench, view: string, { panel }: Dataset): Promise<Page> {
  const page = await visit(bench, view);
  await timeImport(page, savePanel("prices", panel));
  await page.getByRole("button", { name: "Open as a new study" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await rest(page);
  return page;
}

/** Runs in the page. It waits for the frame after the one in which the chart is no longer marked stale. */
async function moveSlider(length: number): Promise<{ repaint: number; complete: number; longestTask: number }> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const [slider, chart] = ["aside input[type=range]", "figure"].map((selector) => document.querySelector(selector));
  const tasks = [0];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration)));
  observer.observe({ type: "longtask" });
  const began = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(slider, length);
  slider?.dispatchEvent(new Event("input", { bubbles: true }));
  while (!chart?.textContent.includes(`${length}-day`) || chart.querySelector(".stale")) await frame();
  await frame();
  const repaint = performance.now() - began;
  while (document.querySelector('[aria-busy="true"]')) await frame();
  const complete = performance.now() - began;
  await new Promise((resolve) => setTimeout(resolve, 300));
  observer.disconnect();
  return { repaint, complete, longestTask: Math.max(...tasks) };
}

export const windowSlider: Scenario = {
  name: "page: the window slider, 30 banks × 2,335 days",
  async measure(bench) {
    const page = await visitWith(bench, "rolling", benchPrices(30, 2335));
    const moves = [];
    for (const length of SLIDER_STOPS) moves.push(await page.evaluate(moveSlider, length));
    const repaints = moves.map(({ repaint }) => repaint);
    reportTime("To the repainted chart, median", quantile(repaints, 0.5), bench.baseline.milliseconds, 1.32);
    reportTime("To the repainted chart, slowest", Math.max(...repaints), bench.baseline.milliseconds, 1.32);
    reportTime(
      "To every window and figure, median",
      quantile(
        moves.map(({ complete }) => complete),
        0.5,
      ),
      bench.baseline.milliseconds,
    );
    reportTime(
      "Longest main-thread task (0: under 50)",
      Math.max(...moves.map(({ longestTask }) => longestTask)),
      bench.baseline.milliseconds,
      0.53,
    );
    await page.context().close();
  },
};

/** Runs in the page: moves the slider a step in every frame for a while, and counts the results that are drawn. */
async function dragSlider(milliseconds: number): Promise<number> {
  const slider = document.querySelector<HTMLInputElement>("aside input[type=range]");
  const caption = document.querySelector("figure .caption");
  const drawn = new Set([caption?.textContent]);
  for (const began = performance.now(); slider && performance.now() - began < milliseconds;) {
    const value = 0.03 + (0.1 * (performance.now() - began)) / milliseconds;
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(slider, value);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    drawn.add(caption?.textContent);
  }
  return drawn.size - 1;
}

export const thresholdSlider: Scenario = {
  name: "page: the crash threshold's slider, dragged",
  async measure(bench) {
    for (const [banks, days] of [
      [30, 2335],
      [100, 5000],
    ]) {
      const page = await visitWith(bench, "tail", benchPrices(banks, days));
      reportTime(
        `Between redrawings, ${banks} banks × ${days} days`,
        DRAG_MS / (await page.evaluate(dragSlider, DRAG_MS)),
        bench.baseline.milliseconds,
      );
      await page.context().close();
    }
  },
};

export const firstFigure: Scenario = {
  name: "page: the overview's first figure",
  async measure(bench) {
    const times: number[] = [];
    while (times.length < VISITS) {
      const page = await visit(bench);
      const shown = await page.waitForFunction(() => document.querySelector("main figure svg") && performance.now());
      times.push(Number(await shown.jsonValue()));
      await page.context().close();
    }
    reportTime("From opening the page, median", quantile(times, 0.5), bench.baseline.milliseconds, 7.9);
  },
};

export const importing: Scenario = {
  name: "page: import of 250 banks × 6,000 days",
  async measure(bench) {
    const times: number[] = [];
    for (const days of [6000, 24_000]) {
      const page = await visit(bench, "data");
      const file = savePanel("wide", benchPrices(250, days).panel);
      await rest(page);
      times.push(await timeImport(page, file));
      await page.context().close();
    }
    reportTime("To the preview and data check", times[0], bench.baseline.milliseconds, 10.5);
    report("Four times the days", times[1] / times[0], "×", 4.4);
  },
};
