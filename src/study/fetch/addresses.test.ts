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
  [
    "https://zenodo.org/records/12/files/a%20b.csv?download=1",
    "https://zenodo.org/api/records/12/files/a%20b.csv/content",
  ],
  ["https://zenodo.org/record/12?preview_file=a.csv", "https://zenodo.org/api/records/12/files/a.csv/content"],
  ["https://www.dropbox.com/s/abc/a.csv?dl=0", "https://dl.dropboxusercontent.com/s/abc/a.csv"],
  [
    "https://www.dropbox.com/scl/fi/abc/a.csv?rlkey=k&st=s&dl=0",
    "https://dl.dropboxusercontent.com/scl/fi/abc/a.csv?rlkey=k",
  ],
  ["https://gist.github.com/me/0a1b", "https://gist.githubusercontent.com/me/0a1b/raw"],
  [
    "https://gist.github.com/me/0a1b#file-my-prices-csv-L4",
    "https://gist.githubusercontent.com/me/0a1b/raw/my-prices.csv",
  ],
  ["https://gist.github.com/me/0a1b/raw/ff/A.csv", "https://gist.githubusercontent.com/me/0a1b/raw/ff/A.csv"],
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

test.each([
  ["https://stooq.com/q/d/l/?s=pko&i=d", "pko"],
  ["https://zenodo.org/api/records/12/files/a%20b.csv/content", "a b.csv"],
  ["https://media.githubusercontent.com/media/a/b/0123456789abcdef0123/p.csv", "p.csv"],
  ["https://data-api.ecb.europa.eu/service/data/CISS/D.U2.IDX?format=csvdata&detail=dataonly", "CISS.D.U2.IDX"],
])("%s holds no key", (url, name) => expect([mayHoldKey(url), fileNameOf({ url })]).toEqual([false, name]));

test("the catalogue is valid, and its addresses are pinned and hold no key", () => {
  const { dataSets } = parseCatalogue(JSON.parse(readFileSync("public/catalogue.json", "utf8")));
  const urls = dataSets.flatMap(({ files }) => files.map(({ url }) => url));
  expect(urls.length).toBeGreaterThan(0);
  expect(urls.filter((url) => mayHoldKey(url) || !/\/[0-9a-f]{40}\//.test(url))).toEqual([]);
});
