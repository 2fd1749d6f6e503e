import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../../test/cli";
import { fixture } from "../../test/shared";
import { read, run } from ".";

const [PRICES, BANKS] = ["prices.csv", "banks.csv"].map((name) => fixture(`reference/simulated/${name}`));
const asJson = (result: object) => JSON.parse(JSON.stringify({ ...result, computeMs: 0 }));

test("bytes and plain arrays give the command line's result", async () => {
  const expected = asJson(JSON.parse(runCli("run", "rolling", PRICES, "--banks", BANKS, "--step", "50").stdout));
  const data = await read(readFileSync(PRICES), { banks: readFileSync(BANKS) });
  expect(asJson(await run("rolling", data, { step: 50 }))).toEqual(expected);
  expect(asJson(await run("rolling", JSON.parse(JSON.stringify(data)), { step: 50 }))).toEqual(expected);
  const direct = await run("rolling", readFileSync(PRICES), { step: 50, series: expected.series });
  expect(asJson(direct).net).toEqual(expected.net);
});

const small = { dates: ["2020-01-01", "2020-01-02"], names: ["A"], columns: [[1, 2]] };

test.each([
  [{ ...small, dates: ["2020-01-02", "2020-01-01"] }, {}, /2020-01-01 follows 2020-01-02/],
  [{ ...small, dates: ["2020-01-01", "2/1/2020"] }, {}, /is no date/],
  [{ ...small, columns: [[1]] }, {}, /A needs 2 values/],
  [{ ...small, columns: [[1, "2"]] }, {}, /A has "2" on 2020-01-02/],
  [{ ...small, names: ["A", "B"] }, {}, /a name of its own/],
  [{ ...small, banks: [{ name: "A" }] }, {}, /needs a "ticker"/],
  ["prices.csv", {}, /bytes, not its path/],
  [small, { windows: 3 }, /no setting "windows"/],
])("bad input is refused with its cause: case %#", async (data, settings, message) => {
  await expect(run("describe", data as never, settings as never)).rejects.toThrow(message);
});
