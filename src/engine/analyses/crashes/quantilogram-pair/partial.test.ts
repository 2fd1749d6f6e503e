import { inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import pair from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { stationaryBootstrapRows } from "../../../inference/resampling";
import { createRandom } from "../../../numerics/random";
import { quantile } from "../../../numerics/statistics";
import { resamplePartial, variableOf } from "./partial";

describe("the partial cross-quantilogram", () => {
  it.each([
    [0.1, 0.95],
    [0.8, 0.25],
  ])("is resampled as copying the rows would, ties included, at quantiles %f and %f", (own, given) => {
    const columns = Object.values(noiseColumns(4, 300)).map((column) => column.map((value) => Math.round(8 * value)));
    const levels = [own, own, given, given];
    const plan = { days: 300, lags: [1, 2, 3], replications: 5, blockLength: 6, seed: 4 };
    const draws = resamplePartial(
      columns.map((column, at) => variableOf(column, levels[at])),
      plan,
    );
    draws.forEach((byLag, lag) =>
      byLag.forEach((draw, replication) => {
        const rows = [...stationaryBootstrapRows(createRandom(4, replication), 297, 6)];
        const hits = new Matrix(
          columns.map((column, at) => {
            const values = rows.map((row) => column[row + 3 - (at === 0 ? 0 : lag + 1)]);
            const edge = quantile(values, levels[at]);
            return values.map((value) => Number(value <= edge) - levels[at]);
          }),
        );
        const w = inverse(hits.mmul(hits.transpose()));
        expect(draw).toBeCloseTo(-w.get(0, 1) / Math.sqrt(w.get(0, 0) * w.get(1, 1)), 10);
      }),
    );
  });

  const { S0: market, S1, S2 } = noiseColumns(3, 3000);
  const columns = {
    A: S1.map((own, day) => market[day] + 0.6 * own),
    B: S2.map((own, day) => (market[day - 1] ?? 0) + 0.1 * own),
    M: market,
  };
  const settings = { series: "A,B", lags: 2, replications: 100 };

  it("shrinks a link that the given series explains, and leaves the test as it was", async () => {
    const [plain] = (await analyse(pair, datasetOf(columns), settings)).directions;
    const [{ partialRho = [], partialLow = [], partialHigh = [], ...others }] = (
      await analyse(pair, datasetOf(columns), { ...settings, given: "M" })
    ).directions;
    expect(others).toEqual(plain);
    expect(partialRho[0]).toBeLessThan(plain.rho[0] / 3);
    expect([partialLow[1] < partialRho[1], partialRho[1] < partialHigh[1]]).toEqual([true, true]);
  });

  it("is undefined, with a reason, given a copy of the source; and refuses one of the pair", async () => {
    const copied = datasetOf({ ...columns, M: columns.A });
    const { directions, warnings } = await analyse(pair, copied, { ...settings, given: "M" });
    expect(directions[0].partialRho).toEqual([NaN, NaN]);
    expect(warnings.join()).toMatch(/undefined.*tail days of M/);
    await expect(analyse(pair, copied, { source: "A", given: "A" })).rejects.toThrow(/not given/);
    await expect(analyse(pair, copied, { given: "X" })).rejects.toThrow("no series called X (--given)");
  });
});
