import { describe, expect, it } from "vitest";
import { constantColumn } from "../../../numerics/least-squares";
import { numericalGradient } from "../../../numerics/optimiser";
import { indices } from "../../../numerics/statistics";
import { hamiltonFilter, openPass, smooth, type SwitchingModel } from "./filter";
import { fromPoint, scoreOf, toPoint, type Problem } from "./likelihood";

const column = (value: (t: number) => number): Float64Array => Float64Array.from(indices(40), value);
const PROBLEM: Problem = {
  response: column((t) => Math.abs(Math.sin(t * t)) * (t >= 15 && t < 25 ? 4 : 1)),
  switching: [constantColumn(40), column((t) => Math.cos(t / 3))],
  fixed: [column((t) => Math.sin(2 * t + 1))],
  leastSigma: 0.1,
};

function modelAt(scale: number): SwitchingModel {
  const regimes = [
    { coefficients: [0.5 * scale, -0.1 * scale], sigma: 0.4 * scale, leave: 0.1 },
    { coefficients: [2 * scale, 0.4 * scale], sigma: 1.2 * scale, leave: 0.3 },
  ];
  return { regimes, fixed: [0.2 * scale] };
}

/** From statsmodels 0.13's MarkovRegression, at these parameters. */
const LOG_LIKELIHOOD = -41.80289138065173;
const SMOOTHED = { 0: 0.012521695581744858, 14: 0.3813735480046662, 20: 0.9999999999995902, 39: 0.014012884438570402 };

describe("the likelihood at fixed parameters", () => {
  it("agrees with statsmodels, and so do the smoothed probabilities", () => {
    const pass = hamiltonFilter(openPass(PROBLEM), modelAt(1));
    expect(pass.logLikelihood).toBeCloseTo(LOG_LIKELIHOOD, 10);
    smooth(pass, modelAt(1));
    for (const [row, expected] of Object.entries(SMOOTHED))
      expect(pass.probabilities[1][Number(row)]).toBeCloseTo(expected, 10);
  });

  it.each([1e-200, 1e200])("only shifts when the data are scaled by %d", (scale) => {
    const scaled = { ...PROBLEM, response: PROBLEM.response.map((value) => value * scale) };
    expect(hamiltonFilter(openPass(scaled), modelAt(scale)).logLikelihood).toBeCloseTo(
      LOG_LIKELIHOOD - 40 * Math.log(scale),
      8,
    );
  });

  it("survives a day whose density underflows in both regimes", () => {
    const pass = hamiltonFilter(openPass({ ...PROBLEM, response: PROBLEM.response.with(5, 1e4) }), modelAt(1));
    smooth(pass, modelAt(1));
    expect(pass.logLikelihood / (-0.5 * (1e4 / 1.2) ** 2)).toBeCloseTo(1, 2);
    expect(pass.probabilities[1][5]).toBeCloseTo(1, 12);
    expect(pass.probabilities[1][39]).toBeCloseTo(SMOOTHED[39], 8);
  });

  it("has a score equal to its numerical gradient", () => {
    const expected = numericalGradient(
      (point) => hamiltonFilter(openPass(PROBLEM), fromPoint(point, PROBLEM)).logLikelihood,
      toPoint(modelAt(1), PROBLEM),
    );
    const score = scoreOf(PROBLEM, modelAt(1), hamiltonFilter(openPass(PROBLEM), modelAt(1)));
    expect(score).toEqual(expected.map((slope): unknown => expect.closeTo(slope, 6)));
  });
});
