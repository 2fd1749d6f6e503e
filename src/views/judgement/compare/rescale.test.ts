import { expect, test } from "vitest";
import { commonStart, rebased, standardised, valueOn, within } from "./rescale";

const curve = { days: [10, 20, 30, 40], values: [NaN, 2, 4, 6] };

test("a span includes both its ends", () => {
  expect(within(curve, [20, 30])).toEqual({ days: [20, 30], values: [2, 4] });
});

test("standardising skips gaps, and refuses a flat curve", () => {
  expect(standardised(curve)?.values).toEqual([NaN, -1, 0, 1]);
  expect(standardised({ days: [1, 2, 3], values: [0.1, 0.1, 0.1] })).toBeUndefined();
});

test("curves are rebased on the first day that all have reached", () => {
  const late = { days: [35, 45], values: [-1, 3] };
  expect(commonStart([curve, late, { days: [], values: [] }])).toBe(35);
  expect(rebased(curve, 35)?.values).toEqual([NaN, 50, 100, 150]);
  expect(rebased(late, 35)).toBeUndefined();
});

test("a value holds until the next, and not past the end", () => {
  expect([5, 29, 40, 41].map((day) => valueOn(curve, day))).toEqual([NaN, 2, 6, NaN]);
});
