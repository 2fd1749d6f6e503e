import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { largestEigenvalue } from "./largest-eigenvalue";
import { createRandom, randomNormal } from "../numerics/random";

const largestOf = (matrix: Matrix): number => largestEigenvalue(Float64Array.from(matrix.to1DArray()), matrix.rows);

describe("largestEigenvalue", () => {
  it("agrees with ml-matrix on noise, where no factor dominates, at any rank", () => {
    const count = fc.integer({ min: 1, max: 60 });
    const property = fc.property(count, count, fc.nat(), (size, rows, seed) => {
      const random = createRandom(seed);
      const data = Matrix.rand(rows, size, { random: () => randomNormal(random) });
      const matrix = data.transpose().mmul(data);
      const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
      expect(largestOf(matrix) / Math.max(...realEigenvalues)).toBeCloseTo(1, 10);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("handles the identity, and a leading direction orthogonal to equal weights", () => {
    expect(largestOf(Matrix.eye(5))).toBeCloseTo(1, 12);
    expect(largestOf(Matrix.from1DArray(2, 2, [1, -0.9, -0.9, 1]))).toBeCloseTo(1.9, 12);
  });
});
