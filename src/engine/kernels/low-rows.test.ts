import fc from "fast-check";
import { expect, test } from "vitest";
import { lowRows } from "./low-rows";

test("the low rows are those that a plain loop finds, at any length and with ties and gaps", () => {
  const value = fc.constantFrom(-2, -1, 0, 1, 1, 1, NaN, Infinity);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(value, value), { maxLength: 40, size: "max" }),
      value,
      value,
      (rows, floorA, floorB) => {
        const [a, b] = [0, 1].map((side) => Float64Array.from(rows, (row) => row[side]));
        const where = (isHigh: (row: number) => boolean) => [...rows.keys()].filter((row) => !isHigh(row));
        expect([...lowRows(a, floorA, b, floorB)]).toEqual(where((row) => a[row] > floorA && b[row] > floorB));
        expect([...lowRows(a, floorA)]).toEqual(where((row) => a[row] > floorA));
      },
    ),
  );
});
