import { inlineContext, runAnalysis } from "../src/engine/analyses/analysis";
import { findAnalysis } from "../src/engine/analyses/registry";
import { againstBaseline, timeBaseline } from "./baseline";
import { bestTime, CASES } from "./case";
import { timeInChromium } from "./chromium";
import { asOfStep, everyView, firstFigure, importing } from "./in-the-page";
import { report, reportTime } from "./report";
import type { Bench } from "./scenario";
import { shockSlider, thresholdSlider, windowSlider } from "./sliders";
import { notingSteal } from "./steal";

const SCENARIOS = [
  againstBaseline,
  windowSlider,
  thresholdSlider,
  shockSlider,
  firstFigure,
  asOfStep,
  everyView,
  importing,
];
/** Longer cases are not run again in Node, which would only slow the whole benchmark. */
const LONGEST_REPEATED_MS = 4000;

export async function runBench(setting: Omit<Bench, "baseline">): Promise<void> {
  const bench = { ...setting, baseline: timeBaseline() };
  const { browser, benchAddress, filters, baseline } = bench;
  const wanted = (name: string): boolean => filters.length === 0 || filters.some((filter) => name.includes(filter));
  for (const scenario of SCENARIOS.filter(({ name }) => wanted(name))) {
    console.log(scenario.name);
    await notingSteal(() => scenario.measure(bench));
  }
  for (const benchCase of CASES.filter(({ name }) => wanted(name))) {
    console.log(benchCase.name);
    const { milliseconds, megabytes } = await notingSteal(() => timeInChromium(browser, benchAddress, benchCase));
    reportTime("Chromium", milliseconds, baseline.milliseconds, benchCase);
    report("Chromium, peak memory", megabytes, "MB", {
      target: benchCase.targetMegabytes,
      aim: benchCase.aimMegabytes,
    });
    if (milliseconds > LONGEST_REPEATED_MS) continue;
    const context = inlineContext(benchCase.data());
    reportTime(
      "Node, one thread",
      await bestTime(benchCase, () => runAnalysis(findAnalysis(benchCase.analysis), context, benchCase.settings)),
      baseline.milliseconds,
    );
  }
}
