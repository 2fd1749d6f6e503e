import { describe, expect, it } from "vitest";
import { rankSumTest } from "./rank-sum";
import { indices } from "./statistics";

const shifted = indices(40).map((value) => value + 12.5);

describe("rankSumTest", () => {
  // From SciPy's mannwhitneyu.
  it.each([
    ["exact", [1.1, 2.5, 3.2, 7, 0.3], [2, 4, 5, 6, 8, 9, 10], 6, 0.07323232323232323],
    ["normal with ties", [1, 1, 2, 3, 3], [2, 3, 4, 4, 5, 6], 3.5, 0.04124587961051676],
    ["exact at 49 a side", indices(49), shifted, 666, 0.00924629506314919],
    ["normal at 50", indices(50), shifted, 703, 0.016058911683455347],
  ])("is %s", (_, first, second, u, p) => {
    expect(rankSumTest(first, second)).toMatchObject({ u, p: expect.closeTo(p, 12) });
  });

  it.each([
    [[1.1, 2.5, 3.2, 7, 0.3], [2, 4, 5, 6, 8, 9, 10], 0.976010101010101, 0.036616161616161616],
    [[1, 1, 2, 3, 3], [2, 3, 4, 4, 5, 6], 0.9870129823968747, 0.02062293980525838],
  ])("has SciPy's one-sided p-values", (first, second, greater, less) => {
    const { pGreater, pLess } = rankSumTest(first, second);
    expect([pGreater, pLess]).toEqual([greater, less].map((p) => expect.closeTo(p, 12)));
  });

  it("finds nothing when all are tied, and is undefined for an empty side", () => {
    expect(rankSumTest([1, 1], [1, 1, 1])).toEqual({ u: 3, p: 1, pGreater: 1, pLess: 1 });
    expect(rankSumTest([], [1])).toEqual({ u: NaN, p: NaN, pGreater: NaN, pLess: NaN });
  });
});
