import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dataAddress, expandAddresses, fileNameOf, mayHoldKey } from "./addresses";
import { parseCatalogue } from "./catalogue";

test.each([
  [
    "https://github.com/a/b/blob/main/data/x%20y.csv?plain=1#L3",
    "https://raw.githubusercontent.com/a/b/main/data/x%20y.csv",
  ],
  [
    "https://docs.google.com/spreadsheets/d/1Ab-c/edit?usp=sharing#gid=77",
    "https://docs.google.com/spreadsheets/d/1Ab-c/export?format=csv&gid=77",
  ],
  [
    "https://docs.google.com/spreadsheets/d/e/2PACX/pubhtml",
    "https://docs.google.com/spreadsheets/d/e/2PACX/pub?output=csv",
  ],
  [
    "https://docs.google.com/spreadsheets/d/1Ab/gviz/tq?tqx=out:csv",
    "https://docs.google.com/spreadsheets/d/1Ab/gviz/tq?tqx=out:csv",
  ],
  ["https://example.org/a.csv", "https://example.org/a.csv"],
])("%s", (typed, data) => expect(dataAddress(typed)).toBe(data));

test("a template gives one address a ticker", () => {
  expect(expandAddresses("https://example.org/{ticker}.csv", "A, ^B\nA").map(({ url }) => url)).toEqual([
    "https://example.org/A.csv",
    "https://example.org/%5EB.csv",
  ]);
  expect(() => expandAddresses("https://example.org/{ticker}", "")).toThrow(/no tickers/);
  expect(() => expandAddresses("file:///prices.csv", "")).toThrow(/Line 1 is not a web address/);
});

test.each([
  "https://example.org/q?symbol=A&apikey=SECRET",
  "https://example.org/q?k=SECRET",
  "https://me:SECRET@example.org/a.csv",
  "https://example.org/v1/SECRET0123456789abcdef/a.csv",
  "https://example.org/token/SECRET",
  "https://example.org/a.csv#SECRET",
  "https://raw.githubusercontent.com/a/b/main/a.csv?token=SECRET",
])("%s may hold a key, and its file's name does not", (url) => {
  expect(mayHoldKey(url)).toBe(true);
  expect(fileNameOf({ url })).not.toContain("SECRET");
});

test("the catalogue is valid, and its addresses are pinned and hold no key", () => {
  const { dataSets, tickerLists } = parseCatalogue(JSON.parse(readFileSync("public/catalogue.json", "utf8")));
  const urls = dataSets.flatMap(({ files }) => files.map(({ url }) => url));
  expect(urls.length).toBeGreaterThan(0);
  expect(urls.filter((url) => mayHoldKey(url) || !/\/[0-9a-f]{40}\//.test(url))).toEqual([]);
  expect(tickerLists[0].tickers).toHaveLength(30);
  expect(mayHoldKey("https://stooq.com/q/d/l/?s=pko&i=d")).toBe(false);
});
