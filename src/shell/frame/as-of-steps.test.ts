import { expect, test } from "vitest";
import { dayFromIso, isoFromDay } from "../../engine/data/dates";
import { stepped } from "./as-of-steps";

const weekdays = Int32Array.from({ length: 100 }, (_, row) => dayFromIso("2020-01-06") + row + 2 * Math.floor(row / 5));
const monthEnds = Int32Array.from(["2020-01-31", "2020-02-29", "2020-03-31"], dayFromIso);

test.each([
  [weekdays, "2020-01-10", "day", 1, "2020-01-13"],
  [weekdays, "2020-01-12", "day", -1, "2020-01-09"],
  [weekdays, "2020-01-17", "week", -1, "2020-01-10"],
  [weekdays, "2020-03-31", "month", -1, "2020-02-29"],
  [weekdays, "2020-01-08", "month", -1, "2020-01-06"],
  [monthEnds, "2020-01-31", "week", 1, "2020-02-29"],
] as const)("the as-of date steps within the data: case %#", (days, from, unit, direction, to) => {
  expect(isoFromDay(stepped(days, dayFromIso(from), unit, direction))).toBe(to);
});
