import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "../../../test/importing";
import { dayFromIso, isoFromDay } from "../data/dates";

test("too many series, dates or bytes", async () => {
  const names = Array.from({ length: 2001 }, (_, at) => `B${at}`);
  expect((await read(`Date,${names}\n2024-01-02,${names.map(() => 1)}`)).refusal).toContain("2,001 series");
  const days = Array.from({ length: 100_001 }, (_, at) => `${isoFromDay(dayFromIso("1750-01-01") + at)},1`);
  expect((await read(`Date,A\n${days.join("\n")}`)).refusal).toContain("100,001 dates");
  const bomb = zipSync({ "a.csv": new Uint8Array(101 * 2 ** 20) }, { level: 1 });
  expect((await read(bomb)).refusal).toContain("limit is 100 MB");
});
