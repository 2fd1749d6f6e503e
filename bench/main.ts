import type { Browser } from "@playwright/test";
import { inlineContext, runAnalysis } from "../src/engine/analyses/analysis";
import { findAnalysis } from "../src/engine/analyses/registry";
import { bestTime, CASES } from "./case";
import { timeInChromium } from "./chromium";
import { report } from "./report";

export interface Bench {
  browser: Browser;
  /** Where the benchmark's own page and the built site are served. */
  benchAddress: string;
  siteAddress: string;
  /** Only measurements whose names hold one of these are taken; all if there are none. */
  filters: string[];
}

export async function runBench({ browser, benchAddress, filters }: Bench): Promise<void> {
  const wanted = (name: string): boolean => filters.length === 0 || filters.some((filter) => name.includes(filter));
  for (const benchCase of CASES.filter(({ name }) => wanted(name))) {
    const { milliseconds, megabytes } = await timeInChromium(browser, benchAddress, benchCase);
    console.log(benchCase.name);
    report("Chromium", milliseconds, "ms", benchCase.targetMs);
    report("Chromium, peak memory", megabytes, "MB", benchCase.targetMegabytes);
    const context = inlineContext(benchCase.data());
    report(
      "Node, one thread",
      await bestTime(benchCase, () => runAnalysis(findAnalysis(benchCase.analysis), context, benchCase.settings)),
      "ms",
    );
  }
}
