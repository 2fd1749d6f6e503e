import { expect, test } from "vitest";
import { dayFromIso } from "../../../engine/data/dates";
import { calendarYears } from "./years";

function everyDay(from: string, to: string): number[] {
  return Array.from({ length: dayFromIso(to) - dayFromIso(from) + 1 }, (_, offset) => dayFromIso(from) + offset);
}

test("a stub of a year is left out", () => {
  expect(calendarYears(everyDay("2001-12-28", "2003-08-01"))).toEqual([
    { name: "2002", from: "2002-01-01", to: "2002-12-31" },
    { name: "2003", from: "2003-01-01", to: "2003-12-31" },
  ]);
  expect(calendarYears(everyDay("2001-12-01", "2002-02-01"))).toEqual([]);
});

test("a long history is taken several years at a time, and none is lost", () => {
  const spans = calendarYears(everyDay("1999-01-01", "2023-12-31"));
  expect(spans).toHaveLength(13);
  expect(spans[0]).toEqual({ name: "1999–00", from: "1999-01-01", to: "2000-12-31" });
  expect(spans[12]).toEqual({ name: "2023", from: "2023-01-01", to: "2023-12-31" });
});
