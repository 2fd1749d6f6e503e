import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixture } from "../../test/shared";
import { granger } from "../engine/analyses/fragility";
import { readStudyFile, writeStudyFile } from "../engine/data/study-file";
import { InputError } from "../engine/errors";
import { fieldInfo } from "../engine/settings/fields";
import { linkOf, outlineOfLink } from "./link";
import { withPreset } from "./presets";
import { requireOutline } from "./schema";
import { settingsInStudy, withDefaults } from "./settings";
import { SIMULATED_OUTLINE } from "./simulated";
import { NO_CHOICES, type Choices } from "./study";
import { studyFromFile } from "./study-file";

const fileText = readFileSync(fixture("formats/1/study.spillscope.json"), "utf8");
const open = (text: string) => studyFromFile(readStudyFile(new TextEncoder().encode(text)));
const { data, ...outline } = open(fileText);
const link = readFileSync(fixture("formats/1/link.txt"), "utf8").trim();

describe("format 1 opens whole, pinned to its defaults", () => {
  test("a study file", () => {
    const stored = JSON.parse(fileText);
    const choices = { ...stored.choices, defaults: 1 };
    expect(outline).toEqual({ source: stored.source, banks: stored.banks, choices });
    expect(JSON.parse(writeStudyFile(data, outline))).toEqual({ ...stored, version: 2, choices });
  });

  test("a link", () => expect(outlineOfLink(link)).toEqual(outline));

  test("the pin outlives a new link", () => expect(outlineOfLink(linkOf(outline))).toEqual(outline));
});

test("format 2 opens whole and unchanged: a study file, a link and the browser's record", () => {
  const [text, address, store] = ["study.spillscope.json", "link.txt", "store.json"].map((name) =>
    readFileSync(fixture(`formats/2/${name}`), "utf8").trim(),
  );
  const { data: numbers, ...opened } = open(text);
  expect(opened.choices).toMatchObject({ events: [{ name: "An event" }], noun: { many: "firms" } });
  expect(JSON.parse(writeStudyFile(numbers, opened))).toEqual(JSON.parse(text));
  expect(outlineOfLink(address)).toEqual(opened);
  const record = JSON.parse(store)["study:fixture"];
  expect(requireOutline(record, "saved study", record.version)).toEqual(opened);
});

describe("better defaults are for new studies", () => {
  const defaultsIn = (choices: Choices) => {
    const { test, sampleRule = "coverage" } = settingsInStudy(granger, choices);
    return [test ?? "t", sampleRule];
  };
  const FIRST = ["t", "coverage"];

  test("a new study has them, and one of format 1 does not", () => {
    expect(defaultsIn(NO_CHOICES)).toEqual([fieldInfo(granger.fields.test).newDefault, "present"]);
    expect(defaultsIn({ ...NO_CHOICES, defaults: 1 })).toEqual(FIRST);
  });

  test("a preset keeps the first ones, until the defaults are restored", () => {
    const preset = withPreset(NO_CHOICES, { name: "", summary: "", view: "", settings: { fragility: { level: 0.1 } } });
    expect(defaultsIn(preset)).toEqual(FIRST);
    for (const choices of [preset, { ...NO_CHOICES, defaults: 1 as const }]) {
      expect(defaultsIn(withDefaults(choices, granger, ["test"]))[0]).toBe(defaultsIn(NO_CHOICES)[0]);
    }
  });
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
  expect(() => outlineOfLink(link.replace("v=1", "v=3"))).toThrow(/newer Spillscope/);
  expect(() => open(JSON.stringify({ ...JSON.parse(fileText), version: 3 }))).toThrow(/newer Spillscope/);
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
