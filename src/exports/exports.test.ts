import Papa from "papaparse";
import { expect, test } from "vitest";
import { csvOf } from "./csv";
import { sheetNames } from "./sheet-names";

test("CSV keeps full precision, and text that looks like a formula stays text", () => {
  const parsed = Papa.parse(
    csvOf([
      ["=1+1", 'a,"b"', "@x", "-y"],
      [-1 / 3, NaN, 1e-9, "A_&%"],
    ]).trim(),
  ).data;
  expect(parsed).toEqual([
    ["'=1+1", 'a,"b"', "'@x", "'-y"],
    [String(-1 / 3), "", "1e-9", "A_&%"],
  ]);
});

test("sheet names are short, legal and different", () => {
  const long = "Net spillover: [a]/b of a very long title";
  expect(sheetNames([long, long.toUpperCase(), "?"])).toEqual([
    "Net spillover a b of a very lon",
    "NET SPILLOVER A B OF A VERY 2",
    "Sheet",
  ]);
});
