import { expect, test } from "vitest";
import shortfallDynamic from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { packedColumn } from "../../../numerics/packed-matrix";
import { centred, dot, mean, sum } from "../../../numerics/statistics";
import { fitDcc } from "./dcc";
import { fitGjrGarch, type GjrGarch } from "./gjr-garch";

type Parameters = Pick<GjrGarch, "omega" | "alpha" | "gamma" | "beta">;

const next = ({ omega, alpha, gamma, beta }: Parameters, variance: number, last: number) =>
  omega + (alpha + (last < 0 ? gamma : 0)) * last ** 2 + beta * variance;

function simulated(shocks: Float64Array, parameters: Parameters) {
  let [variance, last] = [1e-4, 0];
  return shocks.map((shock) => (last = Math.sqrt((variance = next(parameters, variance, last))) * shock));
}

/** The definition, row by row. */
function logLikelihood(returns: Float64Array, parameters: Parameters) {
  const residuals = centred(returns);
  let variance = dot(residuals, residuals) / residuals.length;
  return sum(
    residuals.map((residual, row) => {
      if (row > 0) variance = next(parameters, variance, residuals[row - 1]);
      return -(Math.log(2 * Math.PI * variance) + residual ** 2 / variance) / 2;
    }),
  );
}

const PLANTED = { omega: 2e-6, alpha: 0.03, gamma: 0.12, beta: 0.89 };
const returns = { values: "log-returns" } as const;

test("the GJR fit is the likelihood's peak, near the planted parameters, at any scale", () => {
  const series = simulated(noiseColumns(1, 6000).S0, PLANTED);
  const { model } = fitGjrGarch(series);
  expect(model.logLikelihood).toBeCloseTo(logLikelihood(series, model), 6);
  for (const key of ["omega", "alpha", "gamma", "beta"] as const) {
    if (key !== "omega") expect(Math.abs(model[key] - PLANTED[key])).toBeLessThan(0.03);
    for (const factor of [0.999, 1.001]) {
      expect(logLikelihood(series, { ...model, [key]: factor * model[key] })).toBeLessThan(model.logLikelihood);
    }
  }
  expect(fitGjrGarch(series.map((value) => 1e40 * value)).model.beta).toBeCloseTo(model.beta, 5);
});

test("a bound is reached exactly", () => {
  const calming = { omega: 6e-6, alpha: -0.02, gamma: 0.2, beta: 0.87 };
  const { model } = fitGjrGarch(simulated(noiseColumns(1, 4000).S0, calming));
  expect([model.alpha, model.converged]).toEqual([0, true]);
});

test("the DCC follows a correlation that changes", () => {
  const { S0, S1 } = noiseColumns(2, 3000);
  const planted = S0.map((_, row) => (row % 1000 < 500 ? 0.1 : 0.8));
  const fit = fitDcc(
    S0,
    planted.map((rho, row) => rho * S0[row] + Math.sqrt(1 - rho ** 2) * S1[row]),
  );
  expect(mean(planted.map((rho, row) => Math.abs(rho - (fit?.correlation[row] ?? NaN))))).toBeLessThan(0.13);
});

function factorModel(rows: number) {
  const { S0, ...own } = noiseColumns(4, rows);
  const M = simulated(S0, PLANTED);
  const banks = Object.values(own).map((noise) => noise.map((value, row) => 1.5 * M[row] + value / 100));
  return { B0: banks[0], B1: banks[1], B2: banks[2], M };
}

test("SRISK takes each date's own balance sheet, and the twins give a factor model's losses", async () => {
  const sheet = (value: (row: number) => number) =>
    datasetOf({ B0: Array.from({ length: 600 }, (_, row) => value(row)) }).panel;
  const sheets = { caps: sheet(() => 100), liabilities: sheet((row) => (row < 50 ? NaN : 2000 + row)) };
  const dataset = datasetOf(factorModel(600), { ...returns, ...sheets });
  const { srisk, beta, total, warnings, marketTwin } = await analyse(shortfallDynamic, dataset, {
    market: "M",
    twins: 4,
  });
  const [own, betas] = [packedColumn(srisk, 0), packedColumn(beta, 0)];
  expect(own[49]).toBeNaN();
  expect(own[300]).toBeCloseTo(0.08 * 2300 - 0.92 * 0.6 ** betas[300] * 100, 9);
  expect(total.srisk[300]).toBe(own[300]);
  expect(warnings.join()).toMatch(/leave out B0, B1 and B2.* on some dates/);
  expect(mean(marketTwin?.mes.mean ?? []) / mean(total.mes)).toBeCloseTo(1, 1);
});

test("a flat bank and a copy of the market are named and the rest are fitted; a short period is refused", async () => {
  const { B0, M } = factorModel(300);
  const dataset = datasetOf({ B0, FLAT: M.map(() => 0), COPY: M, M }, returns);
  const { mes, total, warnings } = await analyse(shortfallDynamic, dataset, { market: "M" });
  expect(total.mes).toEqual([...packedColumn(mes, 0)]);
  expect(warnings.join()).toMatch(/parameters are rough.*Leave out FLAT and COPY/);
  await expect(analyse(shortfallDynamic, dataset, { to: "2020-03-01" })).rejects.toThrow(/61 dates.*needs 100/);
});
