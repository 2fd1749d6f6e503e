import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { indices } from "../src/engine/numerics/statistics";
import { PAPER_SIZE, TEN_TIMES } from "./cases/rolling";
import { timeInChromium } from "./chromium";
import { report } from "./report";
import { savePanel, type Scenario } from "./scenario";

const BASELINE = "../shared/bench/numpy_rolling.py";
const PYTHONS = ["/usr/bin/python3", "python3"];
const RUNS = 5;

function outputOf<Output>(program: string, words: string[]): Output | undefined {
  const { status, stdout } = spawnSync(program, words, { encoding: "utf8", maxBuffer: 2 ** 28 });
  return status === 0 ? (JSON.parse(stdout) as Output) : undefined;
}

function numpyBaseline(): { computeMs: number; last: number } | undefined {
  const { dates, names, columns } = PAPER_SIZE.data().panel;
  const volatilities = columns.map((prices) =>
    prices.subarray(1).map((price, row) => Math.abs(Math.log(price / prices[row]))),
  );
  const file = savePanel("volatilities", { dates: dates.subarray(1), names, columns: volatilities });
  const python = PYTHONS.find((program) => spawnSync(program, ["-c", "import numpy"]).status === 0);
  return python && existsSync(BASELINE) ? outputOf(python, [BASELINE, file]) : undefined;
}

export const againstBaseline: Scenario = {
  name: "rolling: beside the NumPy baseline",
  async measure({ browser, benchAddress }) {
    const numpy = numpyBaseline();
    if (numpy) report("NumPy", numpy.computeMs, "ms");
    else console.log(`  No baseline: it needs ${BASELINE} and Python with NumPy.`);
    const { milliseconds } = await timeInChromium(browser, benchAddress, PAPER_SIZE);
    report("Chromium", milliseconds, "ms", numpy?.computeMs);

    const words = ["bin/spillscope.js", "run", "rolling", savePanel("prices", PAPER_SIZE.data().panel), "--lags", "1"];
    const runs = indices(RUNS).flatMap(
      () => outputOf<{ computeMs: number; total: number[] }>(process.execPath, words) ?? [],
    );
    if (runs.length < RUNS) throw new Error("The command line failed.");
    if (numpy && !(Math.abs(numpy.last - Number(runs[0].total.at(-1))) < 0.01))
      throw new Error("The baseline computed something else.");
    report("Command line, computeMs", Math.min(...runs.map(({ computeMs }) => computeMs)), "ms", numpy?.computeMs);

    const longer = await timeInChromium(browser, benchAddress, TEN_TIMES);
    report("Chromium, ten times the days", longer.milliseconds / milliseconds, "×", 11);
  },
};
