import fc from "fast-check";
import { expect, test } from "vitest";
import { noiseColumns } from "../../../test/datasets";
import { loadColumns, solveWindow } from "../analyses/spillovers/connectedness/model";
import { SUCCESS, type Decomposition } from "./var-workspace";

const WINDOWS = 30;

/** Persistent, with a common factor. */
function relatedColumns(count: number, rows: number, seed: number) {
  const [common, ...columns] = Object.values(noiseColumns(count + 1, rows, seed));
  for (const column of columns) for (let row = 1; row < rows; row++) column[row] += common[row] + 0.6 * column[row - 1];
  return columns;
}

/** Each window's tables one after another, and how many of them reused the last one's responses. */
function roll(columns: Float64Array[], horizon: number, decomposition: Decomposition, step?: number) {
  const workspace = loadColumns(columns, 1, horizon, { length: columns[0].length - WINDOWS + 1, step, bands: [3] });
  const values: number[] = [];
  for (let window = 0; window < WINDOWS; window++) {
    workspace.slide(window);
    if (solveWindow(workspace, decomposition) !== SUCCESS) values.push(-1);
    else values.push(...workspace.table().flat(), ...workspace.bandTables()[0][0], Number(workspace.isStable()));
  }
  return { values, followed: workspace.followed };
}

function compare(...model: [Float64Array[], number, Decomposition]) {
  const [anew, { values, followed }] = [roll(...model), roll(...model, 1)];
  expect([anew.followed, values.length]).toEqual([0, anew.values.length]);
  expect(values.reduce((worst, value, at) => Math.max(worst, Math.abs(value - anew.values[at])), 0)).toBeLessThan(1e-8);
  return followed;
}

const decompositions = fc.constantFrom("generalized", "unscaled");
const counts = fc.integer({ min: 44, max: 51 });

test("a wide VAR's responses are carried from window to window, and give the same tables", () => {
  fc.assert(
    fc.property(counts, fc.integer({ min: 2, max: 10 }), decompositions, fc.nat(999), (count, horizon, kind, seed) => {
      expect(compare(relatedColumns(count, 200, seed), horizon, kind)).toBe(WINDOWS - 1);
    }),
    { numRuns: 12 },
  );
  expect(compare(relatedColumns(44, 200, 1), 10, "cholesky")).toBe(0);
});

test.each<[string, (columns: Float64Array[]) => unknown]>([
  [
    "series in very different units",
    (columns) => columns.forEach((column, at) => column.set(column.map((value) => value * 10 ** ((at % 13) - 6)))),
  ],
  ["a huge value that enters, and one that leaves", (columns) => (columns[3][185] = columns[7][9] = 1e5)],
  ["a series that all but repeats another", ([a, b]) => a.set(a.map((value, row) => b[row] + 1e-4 * value))],
  ["windows that cannot be fitted", ([a, b]) => a.set(b.subarray(8, 186), 8)],
  ["an explosive series", ([a]) => a.forEach((value, row) => (a[row] = value + 1.05 * (a[row - 1] ?? 0)))],
])("the tables are still the same with %s", (_, spoil) => {
  const columns = relatedColumns(45, 200, 2);
  spoil(columns);
  for (const kind of ["generalized", "unscaled"] as const) compare(columns, 10, kind);
});
