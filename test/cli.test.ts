import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ANALYSES } from "../src/engine/analyses/registry";
import { flagName } from "../src/engine/settings/parse";
import { runCli, scratchFile, scratchFolder } from "./cli";
import { fixture } from "./shared";

const PRICES = fixture("reference/simulated/prices.csv");
const STUDY = fixture("formats/1/study.spillscope.json");

function resultOf(...words: string[]) {
  const { stdout, stderr, status } = runCli("run", ...words);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), computeMs: 0 };
}

test("read prints a wide panel, oldest first, with its notes apart", () => {
  const { stdout, stderr } = runCli(
    "read",
    scratchFile("a.csv", "Datum;A;B\n15.01.2024;1.000,125;0\n02.01.2024;2;3\n"),
  );
  expect(stdout).toBe("Date,A,B\n2024-01-02,2,3\n2024-01-15,1000.125,\n");
  expect(stderr).toMatch(/decimal commas[^]*as prices/);
});

test.each([
  [["read", scratchFile("a.csv", "Date,A\n01/02/2024,1\n02/02/2024,2\n")], /^a\.csv: .*--date-order dmy or mdy/],
  [["read", "nowhere.csv"], /^nowhere\.csv: There is no such file/],
  [["run", "nothing", PRICES], /no analysis called "nothing"/],
  [["run", "rolling", PRICES, "--windw", "5"], /--windw.*--help/],
  [["run", "rolling", PRICES, "--window", "x"], /--window\) must be a whole number/],
  [["run", "rolling", PRICES, "--window", "9000"], /longer than the sample/],
  [["run", "connectedness", PRICES, "--series", "ALDER"], /at least 2 banks/],
  [["run", "connectedness", STUDY, "--caps", PRICES], /holds its own data/],
])("%j is refused in one line", (words, message) => {
  const { stdout, stderr, status } = runCli(...words);
  expect({ stdout, status, lines: stderr.trim().split("\n").length }).toEqual({ stdout: "", status: 1, lines: 1 });
  expect(stderr).toMatch(message);
});

test("help lists every flag with a default", () => {
  const { stdout } = runCli("--help");
  for (const { fields } of ANALYSES)
    for (const key of Object.keys(fields)) expect(stdout).toContain(`--${flagName(key)} `);
  expect(stdout.match(/\[default: /g)).toHaveLength(stdout.match(/^ {2}--/gm)?.length ?? -1);
});

test("the answer does not depend on the number of threads", () => {
  const withThreads = (count: string) => resultOf("rolling", PRICES, "--placebo", "30", "--workers", count);
  expect(withThreads("3")).toEqual(withThreads("1"));
});

test("a study file gives the numbers of its data and flags", () => {
  const flags =
    "--series ALDER,BIRCH,DUNE --lags 2 --decomposition unscaled --seed 7 --placebo 100 --group-by region --from 2016-02-01 --to 2016-05-31";
  const { table, noiseFloor, groups } = resultOf(
    "connectedness",
    PRICES,
    "--banks",
    fixture("reference/simulated/banks.csv"),
    ...flags.split(" "),
  );
  expect(resultOf("connectedness", STUDY)).toMatchObject({ table, noiseFloor, groups });
  expect(resultOf("connectedness", STUDY, "--lags", "1").lags).toBe(1);
});

test("publish writes a site, warns that the data becomes public, and overwrites nothing else", () => {
  const site = join(scratchFolder(), "site");
  expect(runCli("publish", STUDY, "--out", site).stderr).toMatch(/data is public/);
  expect(existsSync(join(site, "index.html"))).toBe(true);
  expect(readFileSync(join(site, "published.json"))).toEqual(readFileSync(STUDY));
  expect(runCli("publish", STUDY, "--out", site).status).toBe(0);

  const occupied = scratchFolder();
  writeFileSync(join(occupied, "index.html"), "mine");
  expect(runCli("publish", STUDY, "--out", occupied).stderr).toMatch(/holds other files/);
  expect(readFileSync(join(occupied, "index.html"), "utf8")).toBe("mine");
});
