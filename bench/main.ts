import { inlineContext, runAnalysis } from "../src/engine/analyses/analysis";
import { findAnalysis } from "../src/engine/analyses/registry";
import { againstBaseline, timeBaseline } from "./baseline";
import { bestTime, CASES } from "./case";
import { timeInChromium } from "./chromium";
import { firstFigure, importing, thresholdSlider, windowSlider } from "./in-the-page";
import { report, reportTime } from "./report";
import type { Bench } from "./scenario";
import { notingSteal } from "./steal";

/** Longer cases are not run again in Node, which would only slow the whole benchmark. */
const LONGEST_REPEATED_MS = 4000;

export async function runBench(setting: Omit<Bench, "baseline">): Promise<void> {
  const bench = { ...setting, baseline: timeBaseline() };
  const { browser, benchAddress, filters, baseline } = bench;
  const wanted = (name: string): boolean => filters.length === 0 || filters.some((filter) => name.includes(filter));
  for (const scenario of [againstBaseline, windowSlider, thresholdSlider, firstFigure, importing].filter(({ name }) =>
    wanted(name),
  )) {
    console.log(scenario.name);
    await notingSteal(() => scenario.measure(bench));
  }
  for (const benchCase of CASES.filter(({ name }) => wanted(name))) {
    console.log(benchCase.name);
    const { milliseconds, megabytes } = await notingSteal(() => timeInChromium(browser, benchAddress, benchCase));
    reportTime("Chromium", milliseconds, baseline.milliseconds, benchCase.target);
    report("Chromium, peak memory", megabytes, "MB", benchCase.targetMegabytes);
    if (milliseconds > LONGEST_REPEATED_MS) continue;
    const context = inlineContext(benchCase.data());
    reportTime(
      "Node, one thread",
      await bestTime(benchCase, () => runAnalysis(findAnalysis(benchCase.analysis), context, benchCase.settings)),
      baseline.milliseconds,
    );
  }
}
