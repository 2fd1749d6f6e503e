import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { datasetOf } from "../../../../test/datasets";
import { hasShared, sharedData } from "../../../../test/shared";
import type { Dataset } from "../../data/dataset";
import { selectSeries } from "../../data/panel";
import { datasetAsOf } from "../../sample/as-of";
import { applyEdits } from "../edits";
import { checkNotes, loadDataset } from "../load-dataset";
import { checkData } from "./data-check";

type Change = (value: number, row: number) => number;

const walk = Array.from({ length: 120 }, (_, row) => 50 + Math.sin(row) / 2 + row / 100);
const same: Change = (value) => value;
const halved: Change = (value, row) => (row < 60 ? value : value / 2);

function changed(change: Change, { others = same, cap }: { others?: Change; cap?: Change } = {}): Dataset {
  const caps = cap && datasetOf({ A: walk.map(cap) }).panel;
  return datasetOf(
    { A: walk.map(change), B: walk.map((value, row) => others(value + 7, row)) },
    { values: "prices", caps },
  );
}

test("clean data raise nothing", () => expect(checkData(changed(same))).toEqual({ flags: [], moves: [], ended: [] }));

test.each<[string, RegExp, Change]>([
  ["a split", /2-fold/, halved],
  ["pence for pounds", /100-fold.*unit/, (value, row) => (row < 60 ? value : 100 * value)],
  ["a wrong value", /straight back/, (value, row) => (row === 60 ? 100 * value : value)],
  ["a lone step", /Nothing else confirms/, (value, row) => (row < 60 ? value : value / 2.4)],
  ["a wrong last value", /its last date/, (value, row) => (row === 119 ? value / 10 : value)],
  ["a stale run", /stays at 50 for 15 dates/, (value, row) => (row >= 60 && row < 75 ? 50 : value)],
])("%s is flagged, and its remedy clears the flag", (_, message, change) => {
  const data = changed(change);
  const { flags, moves } = checkData(data);
  expect(flags).toMatchObject([{ series: "A", date: expect.any(String), message: expect.stringMatching(message) }]);
  expect(moves).toEqual([]);
  const edits = flags.flatMap(({ remedy }) => remedy?.edit ?? []);
  expect(checkData(applyEdits(data, edits)).flags).toEqual([]);
});

test.each<[string, Change]>([
  ["gap", (value, row) => (row > 30 && row < 80 ? NaN : value)],
  ["frequency", (value, row) => (row % 7 ? NaN : value)],
  ["constant", () => 5],
  ["duplicate", (value) => value + 7],
])("%s", (kind, change) => expect(checkData(changed(change)).flags.map((flag) => flag.kind)).toEqual([kind]));

describe("a fall by half", () => {
  const wild =
    (from: number, to: number): Change =>
    (value, row) =>
      halved(value, row) * (row >= from && row < to && row % 2 ? 1.1 : 1);

  test.each([
    ["cap", changed(halved, { cap: halved })],
    ["after", changed(wild(61, 70))],
    [
      "before",
      changed((value, row) => halved(value, row) * 0.9 ** Math.min(9, Math.max(0, row - 50)) * (row === 60 ? 1.05 : 1)),
    ],
    ["others", changed(halved, { others: (value, row) => (row < 60 ? value : 0.9 * value) })],
  ])("is real by the sign %s", (evidence, data) => {
    expect(checkData(data)).toMatchObject({
      flags: [],
      moves: [{ series: "A", date: "2020-03-01", evidence: [evidence] }],
    });
    expect(checkNotes(data)).toEqual([
      expect.stringMatching(/^1 very large move looks real: A −\d\d\.\d% on 2020-03-01/),
    ]);
  });

  test("is a split if the cap stays, however wild the days", () => {
    expect(checkData(changed(wild(61, 70), { cap: same })).flags[0].message).toMatch(
      /cap hardly moves: perhaps a split/,
    );
  });

  test("of every bank at once is a change of currency, not a crash", () => {
    expect(checkData(changed(halved, { others: halved })).flags).toHaveLength(2);
  });
});

test("a wrong value is one even if the caps copy it", () => {
  const slip: Change = (value, row) => (row === 60 ? value / 10 : value);
  expect(checkData(changed(slip, { cap: slip })).flags[0].message).toContain("straight back");
});

test("a padded dead share is noted as ended, not flagged", () => {
  const data = changed((value, row) => (row < 70 ? value : 40));
  expect(checkData(data)).toEqual({ flags: [], moves: [], ended: [{ series: "A", ended: "2020-03-11" }] });
  expect(checkNotes(data).join()).toContain("A (2020-03-11)");
});

test.skipIf(!hasShared)(
  "September 2008 holds no fault, on any of its days, with or without caps or peers",
  async () => {
    const file = (name: string) => ({ name, bytes: readFileSync(sharedData(name)) });
    const settings = { values: "auto" } as Parameters<typeof loadDataset>[1];
    const { dataset } = await loadDataset([file("us-prices.csv")], settings, { caps: file("us-caps.csv") });
    const failing = ["FNMA", "FMCC", "LEH", "AIG"];
    for (const day of ["08", "09", "11", "15", "16", "17", "19", "30"]) {
      const known = datasetAsOf(dataset, `2008-09-${day}`);
      const alone = failing.map((name) => ({ values: known.values, panel: selectSeries(known.panel, [name]) }));
      for (const data of [known, { ...known, caps: undefined }, ...alone])
        expect(checkData(data).flags.filter(({ kind }) => kind !== "few")).toEqual([]);
    }
    expect(
      checkData(dataset)
        .moves.map(({ series }) => series)
        .slice(0, 4)
        .sort(),
    ).toEqual(failing.toSorted());
  },
);
