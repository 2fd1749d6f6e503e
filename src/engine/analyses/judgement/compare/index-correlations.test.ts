import { expect, test } from "vitest";
import { noiseColumns } from "../../../../../test/datasets";
import { dayFromIso, isoFromDay } from "../../../data/dates";
import { correlation, indices } from "../../../numerics/statistics";
import { chanceCorrelation, correlateIndices } from "./index-correlations";

const dates = indices(1461).map((day) => isoFromDay(dayFromIso("2016-01-01") + day));
const values = [...noiseColumns(1, dates.length).S0];
const daily = { id: "daily", name: "Daily", outside: false, dates, values };

test("a monthly series is set against the daily one's month-ends, whatever day it is dated", () => {
  const ends = indices(dates.length).filter((row) => dates[row + 1]?.endsWith("-01") ?? true);
  const monthly = {
    ...daily,
    outside: true,
    dates: ends.map((row) => `${dates[row].slice(0, 8)}01`),
    values: ends.map((row) => 5 - 2 * values[row]),
  };
  const { spacing, levels, changes } = correlateIndices([daily, monthly]);
  expect(spacing).toBe("month");
  expect([levels.observations[0][1], changes.observations[0][1]]).toEqual([48, 47]);
  expect(levels.values[0][1]).toBeCloseTo(-1, 12);
  expect(changes.values[1][0]).toBeCloseTo(-1, 12);
});

test("a short period is read weekly, and a pair with too little in common has no correlation", () => {
  const brief = { ...daily, dates: dates.slice(0, 30), values: values.slice(0, 30) };
  const { spacing, levels } = correlateIndices([daily, brief], "2016-01-04", "2016-12-25");
  expect(spacing).toBe("week");
  expect(levels.observations).toEqual([
    [51, 4],
    [4, 4],
  ]);
  expect(levels.values[0][1]).toBeNaN();
});

test.each([0, 0.9])("unrelated series with autocorrelation %d rarely pass the chance bound", (persistence) => {
  const series = Object.values(noiseColumns(2000, 120)).map((shocks) => {
    let level = 0;
    return Array.from(shocks, (shock) => (level = persistence * level + shock));
  });
  const passing = indices(1000).filter((pair) => {
    const [left, right] = [series[2 * pair], series[2 * pair + 1]];
    return Math.abs(correlation(left, right)) > chanceCorrelation(left, right);
  });
  expect(passing.length).toBeGreaterThan(20);
  expect(passing.length).toBeLessThan(90);
});
