import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { indices } from "../src/engine/numerics/statistics";
import { PAPER_SIZE, TEN_TIMES } from "./cases/rolling";
import { timeInChromium } from "./chromium";
import { report, reportTime } from "./report";
import { savePanel, type Baseline, type Scenario } from "./scenario";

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

/** Small matrix products, as many as take about as long as the NumPy program does. */
function timeFixedLoop(): number {
  const [size, products] = [30, 3200];
  const [left, right, product] = [1, 2, 3].map((seed) =>
    new Float64Array(size * size).map((_, at) => Math.sin(seed + at)),
  );
  const began = performance.now();
  for (let round = 0; round < products; round++) {
    for (let cell = 0; cell < size * size; cell++) {
      const [row, column] = [cell - (cell % size), (cell % size) * size];
      let total = 0;
      for (let at = 0; at < size; at++) total += left[row + at] * right[column + at];
      product[cell] = total;
    }
  }
  return performance.now() - began;
}

export function timeBaseline(): Baseline {
  const numpy = numpyBaseline();
  const fixedLoop = Math.min(...indices(RUNS).map(timeFixedLoop));
  console.log(
    numpy
      ? "The baseline, B, is NumPy's time"
      : `The baseline, B, is a fixed loop's time, since NumPy's needs ${BASELINE} and Python`,
  );
  if (numpy) report("NumPy", numpy.computeMs, "ms");
  report("Fixed loop", fixedLoop, "ms");
  return { milliseconds: numpy?.computeMs ?? fixedLoop, last: numpy?.last };
}

export const againstBaseline: Scenario = {
  name: "rolling: beside the baseline",
  async measure({ browser, benchAddress, baseline }) {
    const { milliseconds } = await timeInChromium(browser, benchAddress, PAPER_SIZE);
    reportTime("Chromium", milliseconds, baseline.milliseconds, { target: 1, aim: 0.5 });

    const words = ["bin/spillscope.js", "run", "rolling", savePanel("prices", PAPER_SIZE.data().panel), "--lags", "1"];
    const runs = indices(RUNS).flatMap(
      () => outputOf<{ computeMs: number; total: number[] }>(process.execPath, words) ?? [],
    );
    if (runs.length < RUNS) throw new Error("The command line failed.");
    if (baseline.last !== undefined && !(Math.abs(baseline.last - Number(runs[0].total.at(-1))) < 0.01))
      throw new Error("The baseline computed something else.");
    reportTime("Command line, computeMs", Math.min(...runs.map(({ computeMs }) => computeMs)), baseline.milliseconds, {
      target: 1,
    });

    const longer = await timeInChromium(browser, benchAddress, TEN_TIMES);
    report("Chromium, ten times the days", longer.milliseconds / milliseconds, "×", { target: 11 });
  },
};
