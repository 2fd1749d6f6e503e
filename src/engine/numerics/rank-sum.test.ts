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
    expect(rankSumTest(first, second)).toEqual({ u, p: expect.closeTo(p, 12) });
  });

  it("finds nothing when all are tied, and is undefined for an empty side", () => {
    expect(rankSumTest([1, 1], [1, 1, 1])).toEqual({ u: 3, p: 1 });
    expect(rankSumTest([], [1])).toEqual({ u: NaN, p: NaN });
  });
});
