import fc from "fast-check";
import { expect, test } from "vitest";
import { datasetOf } from "../../../../test/datasets";
import { plainPanel } from "../../../../test/importing";
import { sliceRows, type Panel } from "../../data/panel";
import { completeDataset, updateDataset } from "../assemble";

const walk = (phase: number) => Array.from({ length: 40 }, (_, row) => 50 + Math.sin(row + phase));
const whole = datasetOf({ A: walk(0), B: walk(1) }, { values: "prices" });
const older = { ...whole, panel: sliceRows(whole.panel, 0, 30) };

function changed(panel: Panel, change: (value: number, row: number) => number): Panel {
  return { ...panel, columns: panel.columns.with(0, panel.columns[0].map(change)) };
}
const newer = (change: (value: number, row: number) => number, start = 24) => ({
  panel: sliceRows(changed(whole.panel, change), start),
});
const seriesOf = ({ panel }: { panel: Panel }) => plainPanel(panel).series;

test("newer rows are added, and the notes say what arrived and what moved", () => {
  const { dataset, notes } = updateDataset(
    older,
    newer((value, row) => (row === 39 ? 0.75 * walk(0)[29] : value)),
  );
  expect(seriesOf(dataset).B).toEqual(walk(1));
  expect(notes).toEqual([
    "10 new dates, to 2020-02-09.",
    expect.stringMatching(/^Largest moves since 2020-01-30: A −25.0%, B \+/),
  ]);
});

test("a constant factor rescales the older history, through rounding and a provisional last price", () =>
  fc.assert(
    fc.property(fc.constantFrom(0.1, 0.5, 0.97, 0.995, 4), fc.integer({ min: 5, max: 26 }), (factor, start) => {
      const provisional = {
        ...older,
        panel: changed(older.panel, (value, row) => (row === 29 ? 1.02 * value : value)),
      };
      const added = newer((value) => Number((factor * value).toFixed(3)), start);
      const { dataset, revisions, notes } = updateDataset(provisional, added);
      expect(revisions.rescale).toEqual([["A", expect.closeTo(factor, 3)]]);
      dataset.panel.columns[0].forEach((value, row) => expect(value / walk(0)[row] / factor).toBeCloseTo(1, 3));
      expect(notes.join()).toContain("rescaled");
      expect(completeDataset({ ...added, revisions }, provisional, [])).toEqual(dataset);
    }),
    { numRuns: 30 },
  ));

test("one corrected value, or one shared date, rescales nothing", () => {
  for (const added of [newer((value, row) => (row === 26 ? 60 : value)), newer((value) => value / 2, 29)]) {
    const { dataset, revisions } = updateDataset(older, added);
    expect(revisions.rescale).toEqual([]);
    expect(dataset.panel.columns[0].slice(-added.panel.dates.length)).toEqual(added.panel.columns[0]);
    expect(dataset.panel.columns[0][0]).toBe(walk(0)[0]);
  }
});

test("another share under the same name is pointed out, and the study's values can be kept", () => {
  const added = newer((_, row) => 20 + Math.cos(row));
  expect(updateDataset(older, added).notes.join()).toContain("Most shared dates differ for A");
  const { dataset } = updateDataset(older, { ...added, revisions: { take: "older", rescale: [] } });
  expect(seriesOf(dataset).A.slice(0, 30)).toEqual(walk(0).slice(0, 30));
  expect(() => completeDataset(added, older, [])).toThrow(/A .*2020-01-25/);
});

test("a zero or a blank in the newer file displaces no price, and a bank left behind is named", () => {
  const { dataset, notes } = updateDataset(
    older,
    newer((_, row) => (row % 2 ? 0 : NaN)),
  );
  expect(seriesOf(dataset).A.slice(0, 30)).toEqual(walk(0).slice(0, 30));
  expect(notes).toContain("Nothing new for A.");
});

test("highs follow a split but not a dividend, and newer caps continue the older ones", () => {
  const base = { ...older, high: older.panel, caps: older.panel };
  const split = newer((value) => value / 2).panel;
  expect(updateDataset(base, { panel: split, high: split }).dataset.high?.columns[0][3]).toBe(walk(0)[3] / 2);
  const plain = newer((value) => value).panel;
  const { dataset } = updateDataset(base, { ...newer((value) => 0.98 * value), high: plain, caps: plain });
  expect([dataset.high, dataset.caps]).toEqual([whole.panel, whole.panel]);
  const shorter = sliceRows(split, 0, 3);
  expect(updateDataset(base, { caps: shorter }).dataset.caps).toEqual(shorter);
});

test("a split between two files that do not overlap is pointed out", () => {
  const { notes } = updateDataset(
    older,
    newer((value) => value / 10, 30),
  );
  expect(notes.at(-1)).toMatch(/^A goes from .* on 2020-01-31, about 10-fold: perhaps a split/);
});
