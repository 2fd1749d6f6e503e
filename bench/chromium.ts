import { readFileSync } from "node:fs";
import type { Browser } from "@playwright/test";
import type { BenchCase } from "./case";

export interface Measurement {
  milliseconds: number;
  /** NaN where the system does not tell. */
  megabytes: number;
}

/** The peak resident memory of the page's process, which holds its workers too. Linux only. */
async function peakMegabytes(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => {
      try {
        return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) / 1024;
      } catch {
        return NaN;
      }
    });
  return Math.max(...peaks.filter(Number.isFinite), 0) || NaN;
}

export async function timeInChromium(browser: Browser, address: string, { name }: BenchCase): Promise<Measurement> {
  const page = await browser.newPage();
  await page.goto(address);
  const milliseconds = await page.evaluate(
    (chosen) => (window as unknown as { timeCase(name: string): Promise<number> }).timeCase(chosen),
    name,
  );
  const megabytes = await peakMegabytes(browser);
  await page.context().close();
  return { milliseconds, megabytes };
}
