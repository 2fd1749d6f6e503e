import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { knownVar } from "../../../../../test/known-var";
import { sum } from "../../../numerics/statistics";
import connectedness from ".";
import { ELASTIC_NET_REMEDY } from "./settings";

const fit = (columns: Record<string, ArrayLike<number>>, settings = {}) =>
  analyse(connectedness, datasetOf(columns), { lags: 1, ...settings });

describe.each(["least-squares", "elastic-net", "quantile"])("%s", (estimator) => {
  const settings = { estimator, quantile: 0.5 };

  test("on any small sample gives a whole table or a refusal with a remedy", async () => {
    const cases = fc.record({
      count: fc.integer({ min: 2, max: 8 }),
      rows: fc.integer({ min: 2, max: 40 }),
      lags: fc.constantFrom<(number | string)[]>(1, 2, "aic"),
      decomposition: fc.constantFrom("generalized", "unscaled", "cholesky"),
      tied: fc.boolean(),
      seed: fc.nat(999),
    });
    await fc.assert(
      fc.asyncProperty(cases, async ({ count, rows, tied, ...given }) => {
        const columns = Object.entries(noiseColumns(count, rows, given.seed)).map(([name, values]) => [
          name,
          tied ? values.map((value) => Math.max(0, Math.round(value))) : values,
        ]);
        const outcome = await fit(Object.fromEntries(columns), {
          ...settings,
          ...given,
          placebo: 3,
          bootstrap: 20,
        }).catch((error: Error) => error);
        if (outcome instanceof Error) {
          expect(outcome).toMatchObject({ name: "InputError", message: expect.stringMatching(/\(--[a-z-]+/) });
          return;
        }
        outcome.table.forEach((row) => expect(sum(row)).toBeCloseTo(100, 8));
        if (outcome.intervals) expect(outcome.intervals.total.low).toBeLessThanOrEqual(outcome.intervals.total.high);
        else expect(outcome.warnings.join()).toContain("no intervals");
      }),
      { numRuns: 150 },
    );
  });
});

test("any approach, on any small sample, gives finite margins, twins and claims, or a refusal with a remedy", async () => {
  const cases = fc.record({
    count: fc.integer({ min: 2, max: 5 }),
    rows: fc.integer({ min: 2, max: 30 }),
    approach: fc.constantFrom("diebold-yilmaz", "joint", "extended-joint", "r-squared"),
    asymmetry: fc.boolean(),
    seed: fc.nat(999),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ count, rows, ...given }) => {
      const extras = { twins: 3, claims: true, responses: true, bootstrap: 20, blockRule: "politis-white" };
      const outcome = await fit(noiseColumns(count, rows, given.seed), { ...given, ...extras }).catch(
        (error: Error) => error,
      );
      if (outcome instanceof Error) {
        expect(outcome).toMatchObject({ name: "InputError", message: expect.stringMatching(/\(--[a-z-]+/) });
        return;
      }
      const { net, sameDay, claims = [] } = outcome;
      expect([...net, sameDay.total, ...claims.map(({ p }) => p)].filter(Number.isFinite)).toHaveLength(2 * count + 2);
    }),
    { numRuns: 100 },
  );
});

test("the noise floor holds the total of unrelated banks about nine times in ten", async () => {
  let held = 0;
  for (let seed = 0; seed < 100; seed++) {
    const { total, noiseFloor } = await fit(knownVar(6, 0).simulate(150, seed), { placebo: 100, seed });
    if (noiseFloor && total >= noiseFloor.low && total <= noiseFloor.high) held++;
  }
  expect(held).toBeGreaterThan(81);
  expect(held).toBeLessThan(97);
});

test("the elastic net is offered where least squares has too few rows, and fits 100 banks in 150 days", async () => {
  const columns = knownVar(100).simulate(150, 1);
  await expect(fit(columns, { lags: 3 })).rejects.toThrow(ELASTIC_NET_REMEDY);
  const { total, elasticNet } = await fit(columns, { lags: 3, estimator: "elastic-net" });
  expect(Math.abs(total - knownVar(100).truth.total)).toBeLessThan(2);
  expect(Math.max(...(elasticNet?.nonZero ?? []))).toBeLessThan(75);
});
