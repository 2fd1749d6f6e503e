import { describe, expect, it } from "vitest";
import { datasetOf, noiseColumns } from "../../../../../test/datasets";
import { constantColumn } from "../../../numerics/least-squares";
import { createRandom } from "../../../numerics/random";
import { mean } from "../../../numerics/statistics";
import { inlineContext } from "../../analysis";
import { readEstimates } from "./estimates";
import type { SwitchingData } from "./filter";
import { fitSwitching, type SwitchingFit } from "./fit";
import { effectFloors } from "./noise-floor";
import { verdictOf, withPValue } from "./verdict";

const ROWS = 2500;
const { S0: gamma, S1: other, S2: shocks } = noiseColumns(3, ROWS);
const TRUTH = [
  { intercept: 1, connectedness: -0.2, sigma: 0.5, stay: 0.97 },
  { intercept: 3, connectedness: 0.6, sigma: 1.5, stay: 0.9 },
];
const random = createRandom(2);
let state = 0;
const path = shocks.map(() => (state = random() < TRUTH[state].stay ? state : 1 - state));
const planted = shocks.map((shock, row) => {
  const { intercept, connectedness, sigma } = TRUTH[path[row]];
  return intercept + connectedness * gamma[row] + 0.3 * other[row] + sigma * shock;
});

const CONTEXT = inlineContext(datasetOf({ planted }));

function dataOf(response: Float64Array): SwitchingData {
  const { length } = response;
  return { response, switching: [constantColumn(length), gamma.slice(0, length)], fixed: [other.slice(0, length)] };
}

function fit(response: Float64Array, starts = 8): Promise<SwitchingFit> {
  return fitSwitching(CONTEXT, dataOf(response), { starts, seed: 1 });
}

describe("fitSwitching", () => {
  it("recovers a planted robust-yet-fragile model within three standard errors", async () => {
    const fitted = await fit(planted);
    const { regimes, fixed, verdict, warnings } = readEstimates(fitted);
    regimes.forEach((regime, at) => {
      for (const key of ["intercept", "connectedness", "sigma", "stay"] as const) {
        expect(Math.abs(regime[key] - TRUTH[at][key])).toBeLessThan(3 * regime[`${key}Error`]);
        expect(regime[`${key}Error`]).toBeLessThan(0.08);
      }
    });
    expect(fixed[0].estimate).toBeCloseTo(0.3, 1);
    expect(mean(path.map((regime, row) => fitted.probabilities[regime][row]))).toBeGreaterThan(0.95);
    expect([verdict, warnings]).toEqual(["supported", []]);
  });

  it("orders the regimes by variance, not by level", async () => {
    const { regimes, verdict } = readEstimates(await fit(planted.map((value) => -value)));
    expect(regimes[0].sigma).toBeLessThan(regimes[1].sigma);
    expect(regimes[0].intercept).toBeGreaterThan(regimes[1].intercept);
    expect(verdict).toBe("reversed");
  });

  it.each([1e-100, 1e100])("gives the same answer with the data scaled by %d", async (scale) => {
    const part = planted.slice(0, 600);
    const [plain, scaled] = [await fit(part), await fit(part.map((value) => value * scale))].map(readEstimates);
    expect(scaled.regimes[1].connectedness / scale).toBeCloseTo(plain.regimes[1].connectedness, 4);
    expect(scaled.regimes[1].connectednessError / scale).toBeCloseTo(plain.regimes[1].connectednessError, 4);
  });

  it("passes over a maximum that sits on a few repeated values", async () => {
    const { model, collapsed } = await fit(planted.slice(0, 400).fill(0, 100, 106));
    expect(collapsed).toBe(false);
    expect(model.regimes[0].sigma).toBeGreaterThan(0.4);
  });

  it("says that it passed over a collapsed maximum when half the days are the same", async () => {
    const fitted = await fit(shocks.slice(0, 400).fill(0, 0, 200));
    expect(fitted.model.regimes[0].sigma).toBeGreaterThan(0.01);
    expect(readEstimates(fitted).warnings.join()).toMatch(/passed over, because its variance shrinks/);
  });

  it("holds a variance off zero, and gives no verdict, when every start collapses", async () => {
    const fitted = await fit(shocks.slice(0, 400).fill(0, 0, 360), 2);
    expect(fitted.model.regimes[0].sigma).toBeGreaterThan(1e-4);
    expect(readEstimates(fitted).verdict).toBe("inconclusive");
    expect(readEstimates(fitted).warnings.join()).toMatch(/not distinct: one variance shrinks/);
  });

  it("finds no distinct regimes in noise, nor in its size", async () => {
    const [noise, sizes] = [await fit(shocks.slice(0, 800)), await fit(shocks.map(Math.abs))].map(readEstimates);
    expect([noise.distinct, noise.verdict]).toEqual([false, "inconclusive"]);
    expect(sizes.warnings.join()).toMatch(/not distinct: they do not persist/);
  });

  it("gives no verdict on a fit that did not converge", async () => {
    const { verdict, warnings } = readEstimates({ ...(await fit(planted.slice(0, 600))), converged: false });
    expect(verdict).toBe("inconclusive");
    expect(warnings[0]).toMatch(/did not converge/);
  });
});

describe("the noise floor", () => {
  it("lies far below a planted effect, and is as wide as the standard errors when the model is right", async () => {
    const fitted = await fit(planted, 2);
    const { calm, stress, difference, draws } = await effectFloors(CONTEXT, dataOf(planted), fitted, {
      placebo: 99,
      seed: 1,
    });
    expect([draws, calm.p, stress.p, difference.p]).toEqual([99, 0.01, 0.01, 0.01]);
    const widthInErrors = (difference.high - difference.low) / readEstimates(fitted).equality.error;
    // 2 × 1.645, and a little more since the planted effect is left in the residuals.
    expect(widthInErrors).toBeGreaterThan(2.7);
    expect(widthInErrors).toBeLessThan(4.5);
  });

  it("sees through a slow swing that merely happens to line up with another", async () => {
    const swing = (phase: number): Float64Array => shocks.map((_, row) => Math.sin((4 * Math.PI * row) / ROWS + phase));
    const drift = swing(1);
    const response = planted.map((value, row) => value + path[row] * drift[row]);
    const data = { ...dataOf(response), switching: [constantColumn(ROWS), swing(0)] };
    const fitted = await fitSwitching(CONTEXT, data, { starts: 2, seed: 1 });
    expect(readEstimates(fitted).equality.p).toBeLessThan(0.001);
    expect((await effectFloors(CONTEXT, data, fitted, { placebo: 39, seed: 1 })).difference.p).toBeGreaterThan(0.2);
  });
});

it.each([
  [-3, 3, "supported"],
  [1, 5, "fragile-only"],
  [-4, 1, "robust-only"],
  [-1.8, 1.8, "neither-half"],
  [3, -1, "reversed"],
  [3, 4, "no-difference"],
])("calls effects of %d and %d standard errors %s", (calm, stress, verdict) => {
  expect(verdictOf(withPValue(calm, 1), withPValue(stress, 1), withPValue(stress - calm, Math.SQRT2))).toBe(verdict);
});
