import { expect, test } from "vitest";
import { datasetOf, noiseColumns } from "../../../test/datasets";
import { resolveRoles } from "./roles";
import type { Transform } from "./settings";
import { requireReturns } from "./signed-returns";

function check(change: (column: Float64Array) => Float64Array, transform: Transform = "none", rows = 600) {
  const columns = Object.entries(noiseColumns(5, rows)).map(([name, column]) => [name, change(column)]);
  const dataset = datasetOf(Object.fromEntries(columns), { values: "series" });
  return () => requireReturns(dataset, { roles: resolveRoles(dataset, {}), transform }, "Or else.");
}

function persistent(shocks: Float64Array): Float64Array {
  let level = 0;
  return shocks.map((shock, row) => (level = 0.97 * level + 0.2 * shock) + shocks[(row + 300) % shocks.length]);
}

test("returns pass: short, drifting, thinly traded or overlapping", () => {
  expect(check((column) => column, "none", 24)).not.toThrow();
  expect(check((column) => column.map((value) => value + 0.3))).not.toThrow();
  expect(check((column) => column.map((value, row) => (row % 5 ? 0 : value)))).not.toThrow();
  expect(check((column) => column.map((value, row) => value + (column[row - 1] ?? NaN)))).not.toThrow();
  expect(check((column) => column, "standardised-return")).not.toThrow();
});

test("variances and their logarithms are refused, wherever zero lies among them", () => {
  expect(check((column) => column.map((value) => value ** 2))).toThrow(/never change sign.*Or else\.$/);
  expect(check((column) => column.map((value) => value - 2))).toThrow(/seldom or never change sign/);
  expect(check(persistent)).toThrow(/long spells, so they are not returns/);
});

test.each(["abs-return", "log", "parkinson"] as const)("the %s transform is refused", (transform) => {
  expect(check((column) => column, transform)).toThrow(/does not keep.*Or else\.$/);
});
