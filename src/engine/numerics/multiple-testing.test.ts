import { describe, expect, it } from "vitest";
import { type Correction, rejectionThreshold } from "./multiple-testing";

function rejections(pValues: number[], correction: Correction): number {
  const threshold = rejectionThreshold(pValues, 0.05, correction);
  return pValues.filter((pValue) => pValue <= threshold).length;
}

describe("rejectionThreshold", () => {
  it("rejects 9, 3 and 4 of the fifteen hypotheses in Benjamini and Hochberg's example", () => {
    const pValues = [1, 4, 19, 95, 201, 278, 298, 344, 459, 3240, 4262, 5719, 6528, 7590, 1e4].map((p) => p / 1e4);
    expect(rejections(pValues, "none")).toBe(9);
    expect(rejections(pValues, "bonferroni")).toBe(3);
    expect(rejections(pValues.toReversed(), "fdr")).toBe(4);
  });

  it("steps up past a p-value that fails its own cut", () => {
    expect(rejections([0.04, 0.03, 0.045], "fdr")).toBe(3);
    expect(rejections([0.04, 0.03, 0.5], "fdr")).toBe(0);
  });

  it("does not count tests that were not made", () => {
    expect(rejectionThreshold([NaN, 0.02, 0.9, NaN], 0.05, "bonferroni")).toBe(0.025);
    expect(rejections([NaN], "fdr")).toBe(0);
  });
});
