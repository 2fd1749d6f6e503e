import fc from "fast-check";
import { describe, expect, it } from "vitest";
import comovement from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { createRandom } from "../../../numerics/random";
import { centred, correlation, dot, indices, mean, sum } from "../../../numerics/statistics";
import grangerWindow from "../granger-window";

const FIVE_CONTROLS = "S0,S1,S2,S3,S4";

/** Ledoit and Wolf's definition term by term, without the algebra that the engine uses. */
function meanShrunkCovariance(columns: Float64Array[]): number {
  const data = columns.map(centred);
  const [rows, banks] = [indices(data[0].length), indices(data.length)];
  const sample = data.map((left) => data.map((right) => dot(left, right) / rows.length));
  const overCells = (cell: (i: number, j: number) => number): number =>
    sum(banks.flatMap((i) => banks.map((j) => cell(i, j))));
  const target = mean(banks.map((i) => sample[i][i]));
  const distance = overCells((i, j) => (sample[i][j] - (i === j ? target : 0)) ** 2);
  const error = mean(rows.map((t) => overCells((i, j) => (data[i][t] * data[j][t] - sample[i][j]) ** 2))) / rows.length;
  const offDiagonal = overCells((i, j) => (i === j ? 0 : sample[i][j])) / (banks.length * (banks.length - 1));
  return (1 - Math.min(1, error / distance)) * offDiagonal;
}

describe("comovement", () => {
  it("finds 5% of links in noise under the t test, and 7.2% under the normal one", async () => {
    const noise = datasetOf(noiseColumns(30, 6300));
    const settings = { controls: FIVE_CONTROLS, step: 63 };
    const exact = await analyse(comovement, noise, settings);
    // 60,000 tests: the standard error is about 0.1 point.
    expect(Math.abs(mean(exact.granger) - 0.05)).toBeLessThan(0.003);
    const normal = await analyse(comovement, noise, { ...settings, test: "normal" });
    expect(Math.abs(mean(normal.granger) - 0.072)).toBeLessThan(0.003);
    expect([exact.grangerChance[0], normal.grangerChance[0]]).toEqual([0.05, expect.closeTo(0.073, 3)]);
  });

  it("slides to the same answer as fitting each window afresh, through gaps and a huge outlier", async () => {
    const rule = fc.record({
      test: fc.constantFrom("t", "normal", "robust"),
      correction: fc.constantFrom("none", "fdr", "bonferroni"),
      step: fc.integer({ min: 1, max: 30 }),
    });
    const property = fc.asyncProperty(fc.nat(), rule, async (seed, { step, ...chosen }) => {
      const random = createRandom(seed);
      const { S0, S5, ...others } = noiseColumns(6, 110, seed);
      const banks = [
        S0.with(30, 1e7),
        ...Object.values(others).map((own) => own.map((value, row) => 100 + value + S0[row])),
      ];
      const control = S5.map((value) => (random() < 0.1 ? NaN : value));
      const data = datasetOf({ ...Object.fromEntries(banks.entries()), control });
      const settings = { ...chosen, window: 25, controls: "control", level: 0.4 };
      const rolled = await analyse(comovement, data, { ...settings, step });
      const last = rolled.dates.length - 1;
      const afresh = await analyse(grangerWindow, data, { ...settings, date: rolled.dates[last] });
      const inWindow = banks.map((column) => column.subarray(last * step, last * step + 25));
      expect(rolled.granger[last]).toBe(afresh.network.density);
      expect(rolled.ledoitWolf[last]).toBeCloseTo(meanShrunkCovariance(inWindow), 9);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("gives two banks a first component of (1 + |correlation|)/2", async () => {
    const { S0, S1 } = noiseColumns(2, 63);
    const opposed = S1.map((value, row) => value - S0[row]);
    const { pca } = await analyse(comovement, datasetOf({ S0, opposed }));
    expect(pca).toEqual([expect.closeTo((1 + Math.abs(correlation(S0, opposed))) / 2, 12)]);
  });

  it("leaves a gap with its reason where a control stands still or is missing, and keeps the other measures", async () => {
    const columns = noiseColumns(4, 200);
    columns.S3.fill(0, 40, 70).fill(NaN, 120, 150);
    const result = await analyse(comovement, datasetOf(columns), { controls: "S3", window: 20 });
    expect(result.gaps.map(({ windows }) => windows)).toEqual([12, 20]);
    expect(result.warnings.join()).toMatch(
      /S3 is constant or collinear.*too few dates with every control for 4 regressors/,
    );
    expect(result.granger.filter(Number.isNaN)).toHaveLength(32);
    expect([...result.pca, ...result.ledoitWolf].every(Number.isFinite)).toBe(true);
  });

  it("leaves a bank out of the windows in which it is flat", async () => {
    const columns = noiseColumns(2, 60);
    columns.S1.fill(0, 0, 25);
    const { banks, pca, notes } = await analyse(comovement, datasetOf(columns), { window: 20 });
    expect(banks.indexOf(2)).toBe(6);
    expect(pca.filter(Number.isNaN)).toHaveLength(6);
    expect(notes).toEqual(["Results begin on 2020-01-26, once two banks fill a window."]);
  });

  it("has a noise floor that holds unrelated banks and lies below related ones", async () => {
    const { S0, ...noise } = noiseColumns(11, 800);
    const related = Object.entries(noise).map(
      ([name, own]) => [name, own.map((value, row) => value + S0[row])] as const,
    );
    const result = await analyse(comovement, datasetOf(Object.fromEntries(related)), { placebo: 200 });
    const [floor] = result.noiseFloorByBanks ?? [];
    expect(Math.min(...result.pca)).toBeGreaterThan(floor.pca.high);
    expect(mean((await analyse(comovement, datasetOf(noise))).pca)).toBeCloseTo(floor.pca.mean, 1.7);
    expect(floor.granger.mean).toBeCloseTo(0.05, 2);
  });

  it("has twins that follow one market through its turbulence, and that two blocs exceed", async () => {
    const { S0, S1, ...noise } = noiseColumns(10, 600);
    const run = (common: (bank: number, row: number) => number) => {
      const banks = Object.values(noise).map((own, bank) => own.map((value, row) => value + common(bank, row)));
      return analyse(comovement, datasetOf(Object.fromEntries(banks.entries())), { window: 100, step: 25, twins: 20 });
    };
    const { pca, dates, marketTwin } = await run((_, row) => (row < 300 ? 0.6 : 2) * S0[row]);
    expect(marketTwin?.dates).toEqual(dates);
    pca.forEach((share, window) => expect(Math.abs(share - (marketTwin?.pca.mean[window] ?? NaN))).toBeLessThan(0.08));
    // Half the banks change sides midway, which no fixed exposure can give.
    const blocs = await run((bank, row) => S0[row] + 2 * (bank < 4 && row < 300 ? -1 : 1) * S1[row]);
    expect(blocs.marketTwin?.pca.above[0]).toBe(true);
  });

  it("ends a second length's windows on the same dates, and correlates the two there", async () => {
    const data = datasetOf(noiseColumns(4, 300));
    const { dates, pca, second, correlations } = await analyse(comovement, data, {
      window: 20,
      secondWindow: 51,
      step: 7,
    });
    const shared = -(second?.dates.length ?? NaN);
    expect(second?.dates).toEqual(dates.slice(shared));
    expect(correlations?.measures[3]).toEqual({ measure: "pca", window: 51 });
    expect(correlations?.matrix[2][3]).toBeCloseTo(correlation(pca.slice(shared), second?.pca ?? []), 12);
    expect((await analyse(comovement, data, { secondWindow: 301 })).warnings.join()).toMatch(
      /second window is left out/,
    );
  });
});
