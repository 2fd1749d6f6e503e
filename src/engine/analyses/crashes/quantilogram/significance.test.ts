import { describe, expect, it } from "vitest";
import { chiSquareUpperTail } from "../../../numerics/distributions";
import { createRandom } from "../../../numerics/random";
import { indices, mean } from "../../../numerics/statistics";
import { chiSquareVerdicts, densityAllowed, findLinks } from "./significance";

const rule = { test: "chi-square", correction: "fdr", level: 0.05 } as const;

describe("links", () => {
  // The diagonal's zeros must neither be links nor help others to pass.
  const pValues = Float64Array.of(0, 0.001, 0.02, 0.024, 0, 0.045, 0.6, 0.9, 0);

  it.each([
    ["none", [0, 1, 1, 1, 0, 1, 0, 0, 0]],
    ["bonferroni", [0, 1, 0, 0, 0, 0, 0, 0, 0]],
    // 0.02 misses its own step, 0.05 × 2/6, and is carried by 0.024 ≤ 0.05 × 3/6.
    ["fdr", [0, 1, 1, 1, 0, 0, 0, 0, 0]],
  ] as const)("are found with the correction %s", (correction, expected) => {
    expect([...findLinks(pValues, { ...rule, correction }).linked]).toEqual(expected);
  });

  it("come by chance as often as the density allowed says", () => {
    const random = createRandom(1);
    const loose = { ...rule, level: 0.3 };
    const densities = indices(20_000).map(() => findLinks(new Float64Array(16).map(random), loose).linkCount / 12);
    expect(mean(densities) / densityAllowed(4, loose)).toBeCloseTo(1, 1);
  });
});

describe("the chi-square test", () => {
  it("has SciPy's critical value", () => {
    expect(chiSquareVerdicts(Float64Array.of(1), 10, rule).critical[0]).toBeCloseTo(18.307038053275146, 9);
  });

  it.each([2, 7, 10, 250])("keeps small p-values accurate at %i lags", (lags) => {
    const q = Float64Array.of(0, 3, 40, 300, 1200);
    const { pValue } = chiSquareVerdicts(q, lags, rule);
    q.forEach((statistic, at) => expect(pValue[at] / chiSquareUpperTail(statistic, lags)).toBeCloseTo(1, 9));
  });
});
