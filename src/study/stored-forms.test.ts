import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixture } from "../../test/shared";
import { readStudyFile, writeStudyFile } from "../engine/data/study-file";
import { InputError } from "../engine/errors";
import { linkOf, outlineOfLink } from "./link";
import { SIMULATED_OUTLINE } from "./simulated";
import { studyFromFile } from "./study-file";

const fileText = readFileSync(fixture("formats/1/study.spillscope.json"), "utf8");
const open = (text: string) => studyFromFile(readStudyFile(new TextEncoder().encode(text)));
const { data, ...outline } = open(fileText);
const link = readFileSync(fixture("formats/1/link.txt"), "utf8").trim();

describe("format 1 opens whole", () => {
  test("a study file", () => {
    const stored = JSON.parse(fileText);
    expect(outline).toEqual({ source: stored.source, banks: stored.banks, choices: stored.choices });
    expect(JSON.parse(writeStudyFile(data, outline))).toEqual(stored);
  });

  test("a link", () => expect(outlineOfLink(link)).toEqual(outline));
});

test("a link carries any text and settings", () => {
  const text = fc.string({ unit: "grapheme" });
  fc.assert(
    fc.property(text, text, fc.integer(), (title, name, seed) => {
      const choices = {
        ...SIMULATED_OUTLINE.choices,
        view: "rolling",
        title,
        picked: name,
        settings: { connectedness: { seed } },
      };
      expect(outlineOfLink(`#${linkOf({ ...SIMULATED_OUTLINE, choices })}`)).toEqual({ ...SIMULATED_OUTLINE, choices });
    }),
  );
});

test("a link that is cut short or mistyped is refused", () => {
  const start = link.indexOf("&s=") + 3;
  fc.assert(
    fc.property(fc.integer({ min: start, max: link.length - 1 }), (at) => {
      expect(() => outlineOfLink(link.slice(0, at))).toThrow(/damaged/);
      expect(() => outlineOfLink(link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1))).toThrow(
        InputError,
      );
    }),
  );
});

test("newer and oversized forms say so", () => {
  expect(() => outlineOfLink(link.replace("v=1", "v=2"))).toThrow(/newer Spillscope/);
  expect(() => open(JSON.stringify({ ...JSON.parse(fileText), version: 2 }))).toThrow(/newer Spillscope/);
  expect(() => outlineOfLink(linkOf({ ...outline, choices: { ...outline.choices, notes: "x".repeat(9e6) } }))).toThrow(
    /too large/,
  );
  expect(() => readStudyFile(new Uint8Array(101 * 2 ** 20))).toThrow(/100 MB/);
});

test.each<[string, (file: ReturnType<typeof JSON.parse>) => unknown]>([
  ["a short column", (file) => file.data.panel.columns[0].pop()],
  ["dates out of order", (file) => file.data.panel.dates.reverse()],
  ["text among the values", (file) => (file.data.panel.columns[1][3] = "7")],
  ["no data", (file) => delete file.data],
  ["a ragged bank table", (file) => file.banks.rows[0].pop()],
  ["an impossible period", (file) => (file.choices.periods[0].from = "2020-13-01")],
])("a study file with %s is refused", (_, damage) => {
  const file = JSON.parse(fileText);
  damage(file);
  expect(() => open(JSON.stringify(file))).toThrow(/study file is damaged/);
});
