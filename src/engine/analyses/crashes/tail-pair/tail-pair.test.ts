import { describe, expect, it } from "vitest";
import tailPair from ".";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { createRandom } from "../../../numerics/random";
import { indices, quantile } from "../../../numerics/statistics";
import { simulatedSystem } from "../../../simulated/system";
import tail from "../tail";
import { jointCrashes } from "../tail/measure";
import { momentsOf, simulatePair, type Moments } from "./simulate";
import { stabilityCurve, suggestThreshold } from "./stability";

const moments: Moments = { n: 100_000, means: [0.1, -0.2], deviations: [1, 2], correlation: 0.6 };

describe("the stability plot", () => {
  it("is the measure at each of the largest losses, ties included", () => {
    const [a, b] = Object.values(noiseColumns(2, 300)).map((column) => column.map((value) => Math.round(5 * value)));
    const { thresholds, measures } = stabilityCurve(a, b, 150);
    const losses = [...a, ...b].map((value) => -value).sort((x, y) => y - x);
    expect(thresholds).toEqual(losses.slice(0, 150));
    expect(measures).toEqual(thresholds.map((loss) => jointCrashes(a, b, loss, loss).measure));
  });

  it("suggests the middle of the first flat stretch", () => {
    const thresholds = indices(700).map((rank) => 6 / (rank + 1));
    const measures = indices(700).map((rank) => (rank < 99 ? 1 + (rank % 2) / 2 : 1.2));
    expect(suggestThreshold({ thresholds, measures })).toEqual({
      threshold: 0.04,
      firstRank: 100,
      lastRank: 200,
      spread: 0,
    });
    expect(suggestThreshold({ thresholds: thresholds.slice(0, 50), measures })).toBeUndefined();
  });
});

describe("simulated pairs", () => {
  it("have the given moments when normal", () => {
    const { a, b } = simulatePair(moments, "normal", createRandom(1));
    const found = momentsOf(a, b);
    const expected = [0.1, -0.2, 1, 2, 0.6].map((value) => expect.closeTo(value, 1.5));
    expect([...found.means, ...found.deviations, found.correlation]).toEqual(expected);
  });

  it("have the tail of a Student-t(3) of unit variance", () => {
    const { a } = simulatePair(moments, "student", createRandom(1));
    expect(quantile(a, 0.025)).toBeCloseTo(0.1 - 3.182 / Math.sqrt(3), 1);
  });
});

describe("tail-pair", () => {
  const system = simulatedSystem();

  it("has the rows that tail counts, in the order asked for", async () => {
    const settings = { series: "DNW,TRN", riskAdjusted: true, threshold: 0.02 };
    const [pair] = (await analyse(tail, system, settings)).pairs;
    const detail = await analyse(tailPair, system, { ...settings, pair: "TRN,DNW", simulations: 30 });
    expect(detail).toMatchObject({ a: "TRN", b: "DNW", kind: "parent-subsidiary", n: pair.n });
    expect(jointCrashes(detail.returns.a, detail.returns.b, 0.02, 0.02).either).toBe(pair.either);
    expect(detail.stability.student.mean[50]).toBeGreaterThan(detail.stability.normal.mean[50]);
  });

  it("takes a market, and refuses what is not a pair", async () => {
    expect((await analyse(tailPair, system, { pair: "AVR,MARKET", simulations: 1 })).kind).toBe("market");
    await expect(analyse(tailPair, system, { pair: "AVR,AVR" })).rejects.toThrow(/two different/);
    const apart = datasetOf({ A: [-1, 2, NaN, NaN], B: [NaN, NaN, -1, 2] });
    await expect(analyse(tailPair, apart)).rejects.toThrow(/A and B have 0 returns in common/);
  });
});
