import { describe, expect, it } from "vitest";
import { fitGarch, garchLogLikelihood } from "./garch";
import { numericalGradient } from "./optimiser";
import { createRandom, randomNormal } from "./random";

function simulate(days: number, omega: number, alpha: number, beta: number): Float64Array {
  const random = createRandom(4);
  let variance = omega / (1 - alpha - beta);
  return Float64Array.from({ length: days }, () => {
    const shock = Math.sqrt(variance) * randomNormal(random);
    variance = omega + alpha * shock * shock + beta * variance;
    return 0.0005 + shock;
  });
}

describe("GARCH(1,1)", () => {
  it("has the likelihood that SciPy's normal density gives", () => {
    const returns = Float64Array.of(0.01, -0.02, 0.015, -0.03, 0.005);
    const parameters = { mean: 0.001, omega: 2e-5, alpha: 0.1, beta: 0.85 };
    expect(garchLogLikelihood(returns, parameters)).toBeCloseTo(12.756119730631688, 11);
  });

  it.each([
    [2e-6, 0.09, 0.89],
    [4e-5, 0.3, 0.5],
  ])("recovers omega %f, alpha %f and beta %f", (omega, alpha, beta) => {
    const fit = fitGarch(simulate(30_000, omega, alpha, beta));
    expect(fit.converged).toBe(true);
    expect(Math.abs(fit.alpha - alpha)).toBeLessThan(0.02);
    expect(Math.abs(fit.beta - beta)).toBeLessThan(0.03);
    expect(Math.abs(fit.omega / omega - 1)).toBeLessThan(0.2);
    expect(Math.abs(fit.mean - 0.0005)).toBeLessThan(0.0002);
  });

  it("stops where the likelihood is flat, whatever the units", () => {
    const returns = simulate(1500, 0.05, 0.1, 0.85);
    const fit = fitGarch(returns);
    const likelihood = ([mean, omega, alpha, beta]: number[]): number =>
      garchLogLikelihood(returns, { mean, omega, alpha, beta });
    expect(Math.hypot(...numericalGradient(likelihood, [fit.mean, fit.omega, fit.alpha, fit.beta]))).toBeLessThan(0.02);
    expect(fitGarch(returns.map((value) => value / 1000)).beta).toBeCloseTo(fit.beta, 5);
  });

  it("converges without clustering too", () => {
    expect(fitGarch(simulate(2000, 1e-4, 0, 0)).converged).toBe(true);
  });

  it("reports no convergence for a constant, a tiny sample, or prices that stop moving", () => {
    expect(fitGarch(new Float64Array(500).fill(0.01)).converged).toBe(false);
    expect(fitGarch(simulate(10, 1e-4, 0.1, 0.8)).converged).toBe(false);
    expect(fitGarch(simulate(1000, 1e-5, 0.1, 0.8).fill(0, 300)).converged).toBe(false);
  });
});
