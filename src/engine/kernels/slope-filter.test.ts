import fc from "fast-check";
import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { largestDifference } from "../../../test/known-var";
import { createRandom, randomNormal } from "../numerics/random";
import { SlopeFilter } from "./slope-filter";

const shapes = fc.record({ count: fc.integer({ min: 2, max: 7 }), lags: fc.constantFrom(1, 2), seed: fc.nat() });

function normals(seed: number) {
  const random = createRandom(seed);
  return (rows: number, columns: number) => Matrix.rand(rows, columns, { random: () => randomNormal(random) });
}

test("updates equal the textbook's, with its Kronecker products written out", () => {
  fc.assert(
    fc.property(shapes, ({ count, lags, seed }) => {
      const draw = normals(seed);
      const positive = (size: number) => [draw(size, size + 3)].map((root) => root.mmul(root.transpose()))[0];
      const [v, shocks] = [positive(count * lags), positive(count)];
      const filter = new SlopeFilter(count, v.to2DArray(), false);
      filter.shocks.set(shocks.to1DArray());
      let p = Matrix.eye(count).kroneckerProduct(v);
      const slopes = Matrix.zeros(p.rows, 1);
      for (let row = 0; row < 3; row++) {
        const [x, z] = [draw(count, 1), draw(1, count * lags)];
        filter.x.set(x.to1DArray());
        filter.z.set(z.to1DArray());
        filter.forget(0.9);
        expect(filter.update()).toBe(-1);
        const design = Matrix.eye(count).kroneckerProduct(z);
        const across = p.div(0.9).mmul(design.transpose());
        const gain = across.mmul(inverse(design.mmul(across).add(shocks)));
        slopes.add(gain.mmul(x.sub(design.mmul(slopes))));
        p = p.sub(gain.mmul(across.transpose()));
      }
      expect(largestDifference([filter.slopes], [slopes.to1DArray()])).toBeLessThan(1e-9);
    }),
    { numRuns: 20 },
  );
});

test("a root a millionth inside or outside the unit circle is told apart", () => {
  fc.assert(
    fc.property(shapes, fc.constantFrom(0.3, 1 - 1e-6, 1 + 1e-6, 3), ({ count, lags, seed }, radius) => {
      const size = count * lags;
      const slopes = normals(seed)(count, size);
      const companion = Matrix.zeros(size, size).setSubMatrix(slopes, 0, 0);
      for (let row = count; row < size; row++) companion.set(row, row - count, 1);
      const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
      const largest = Math.max(...realEigenvalues.map((real, at) => Math.hypot(real, imaginaryEigenvalues[at])));
      const filter = new SlopeFilter(count, Matrix.eye(size).to2DArray(), false);
      // Scaling lag k by cᵏ scales every root by c.
      const lagOf = (at: number) => 1 + Math.floor((at % size) / count);
      filter.slopes.set(slopes.to1DArray().map((slope, at) => slope * (radius / largest) ** lagOf(at)));
      expect(filter.isStable()).toBe(radius < 1);
    }),
    { numRuns: 60 },
  );
});
