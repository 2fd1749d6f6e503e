import fc from "fast-check";
import { expect, test } from "vitest";
import { datasetOf } from "../../../test/datasets";
import type { Dataset } from "../data/dataset";
import { isoDates, isoFromDay } from "../data/dates";
import { carriedForward, isConstant } from "../data/panel";
import { parseSettings } from "../settings/parse";
import { formPeriod } from "./period";
import { buildSample } from "./sample";
import { sampleFields } from "./settings";
import { planWindows } from "./windows";

const sampleOf = (dataset: Dataset, settings = {}) =>
  buildSample(dataset, parseSettings(sampleFields, settings), { transform: "return", controls: true });
const prices = (columns: Record<string, number[]>) => datasetOf(columns, { values: "prices" });
const near = (values: number[]) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 12)));
const ln = Math.log;

test("a holiday drops the date for all, and the return spans it", () => {
  const { panel, droppedDates } = sampleOf(prices({ A: [1, 2, 4, 8], B: [3, NaN, 6, 6] }));
  expect(isoDates(panel.dates)).toEqual(["2020-01-03", "2020-01-04"]);
  expect([...panel.columns[0]]).toEqual(near([ln(4), ln(2)]));
  expect(droppedDates).toBe(1);
});

test("carrying repeats a price, which for returns is a zero", () => {
  expect([...sampleOf(prices({ A: [1, 2, 4], B: [3, NaN, 6] }), { calendar: "carry" }).panel.columns[1]]).toEqual(
    near([0, ln(2)]),
  );
  const returns = datasetOf({ A: [0.1, 0.1, 0.1], B: [0.5, NaN, 0.2] }, { values: "returns" });
  expect([...sampleOf(returns, { calendar: "carry" }).panel.columns[1]]).toEqual(near([ln(1.5), 0, ln(1.2)]));
});

test("a bank that has not listed, has failed or is long suspended drops no date", () => {
  const column = (isMissing: (row: number) => boolean) =>
    Array.from({ length: 60 }, (_, row) => (isMissing(row) ? 0 : row + 1));
  const dropped = (isMissing: (row: number) => boolean) =>
    sampleOf(prices({ A: column(() => false), B: column(isMissing) })).droppedDates;
  expect([
    dropped((row) => row < 9),
    dropped((row) => row > 50),
    dropped((row) => row > 9 && row <= 40),
    dropped((row) => row > 9 && row < 40),
  ]).toEqual([0, 0, 0, 30]);
});

test("a control drops no date and is never filled", () => {
  const { panel, controls } = sampleOf(prices({ A: [1, 2, 3, 4], B: [2, 3, 5, 7], OIL: [1, NaN, 2, 4] }), {
    controls: "OIL",
    calendar: "carry",
  });
  expect(panel.names).toEqual(["A", "B"]);
  expect([...controls.columns[0]]).toEqual(near([NaN, NaN, ln(2)]));
});

test("the range variances follow their formulas", () => {
  const flat = (value: number) => prices({ A: [value], B: [value] }).panel;
  const dataset = { ...prices({ A: [5], B: [5] }), open: flat(10), high: flat(12), low: flat(9), close: flat(11) };
  expect(sampleOf(dataset, { transform: "parkinson" }).panel.columns[0][0]).toBeCloseTo(
    ln(ln(12 / 9) ** 2 / (4 * ln(2))),
    12,
  );
  expect(sampleOf(dataset, { transform: "garman-klass" }).panel.columns[0][0]).toBeCloseTo(
    ln(0.5 * ln(12 / 9) ** 2 - (2 * ln(2) - 1) * ln(1.1) ** 2),
    12,
  );
  expect(() => sampleOf(prices({ A: [5], B: [5] }), { transform: "parkinson" })).toThrow(/high price.*A and B/);
});

test("a period says who was left out and why", () => {
  const { keys } = formPeriod(datasetOf({ A: [1, 2, 3, 4], B: [1, 2, 3, NaN], C: [NaN, NaN, 1, 2] }).panel, {
    minCoverage: 0.75,
  });
  expect(keys).toMatchObject({
    series: ["A", "B"],
    observations: 3,
    leftOut: [{ series: "C", reason: expect.stringMatching(/starts 2020-01-03.*50%/) }],
  });
});

test("a period names the banks that cut it short", () => {
  const rising = Array.from({ length: 300 }, (_, row) => 1 + row);
  const panelWith = (lost: number) =>
    datasetOf({ A: rising, B: rising.map((value, row) => (row < 300 - lost ? value : NaN)) }).panel;
  expect(formPeriod(panelWith(20), { minCoverage: 0.9 }).keys.shortenedBy).toEqual({ start: [], end: ["B"] });
  expect(formPeriod(panelWith(19), { minCoverage: 0.9 }).keys.shortenedBy).toBeUndefined();
});

test.each([
  [{ series: "A" }, /at least 2 banks.*only A/],
  [{ series: "A,Z" }, /no series called Z/],
  [{ from: "2030-01-01" }, /no data from 2030-01-01/],
  [{ from: "2020-02-30" }, /--from.*YYYY-MM-DD/],
  [{ transform: "log" }, /--values series/],
])("%j is refused with its remedy", (settings, message) =>
  expect(() => sampleOf(prices({ A: [1, 2], B: [2, 3] }), settings)).toThrow(message),
);

test("each window has exactly the banks that are complete and moving in it", () => {
  const column = fc.array(fc.constantFrom(1, 1, 1, 1, 2, 3, NaN), { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(
      column,
      column,
      fc.integer({ min: 2, max: 8 }),
      fc.integer({ min: 1, max: 5 }),
      (A, B, length, step) => {
        const { panel } = datasetOf({ A, B });
        const { runs, dates } = planWindows(panel, length, step);
        const usable = (window: number) =>
          [0, 1].filter((bank) =>
            [panel.columns[bank].subarray(window * step, window * step + length)].every(
              (values) => !values.includes(NaN) && !isConstant(values),
            ),
          );
        expect(runs.flatMap(({ first, end, members }) => new Array(end - first).fill(members))).toEqual(
          dates.map((_, window) => usable(window)),
        );
      },
    ),
  );
});

test("a carried value is the last positive one, never a later one", () => {
  const { panel } = datasetOf({ A: [NaN, 5, 0, 7] });
  expect([...carriedForward(panel, "A", [panel.dates[0], panel.dates[2], panel.dates[3] + 90])]).toEqual([NaN, 5, 7]);
});

test("dates are written as the calendar has them", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -30_000, max: 30_000 }),
      fc.array(fc.integer({ min: -3, max: 9 })),
      (start, steps) => {
        const days = steps.map((step) => (start += step));
        expect(isoDates(days)).toEqual(days.map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10)));
        expect(isoFromDay(start)).toHaveLength(10);
      },
    ),
  );
});
