import fc from "fast-check";
import { expect, test } from "vitest";
import { plainPanel, refusalOf } from "../../../test/importing";
import { forms, panels, writePanel } from "../../../test/panel-writer";
import { InputError } from "../errors";
import { importFiles } from "./import-files";

const NO_OPTIONS = { tables: {}, edits: [] };
const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);

test("a panel written in any combination of forms is read back unchanged", async () => {
  const property = fc.asyncProperty(panels, forms, async (panel, form) => {
    const report = await importFiles(await writePanel(panel, form), NO_OPTIONS, true);
    expect(refusalOf(report)).toBeUndefined();
    expect(report.dataset && plainPanel(report.dataset.panel)).toEqual(panel);
    expect(report.dataset?.values).toBe("prices");
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

test("a damaged file is read or refused in words, and never crashes the reader", async () => {
  const damage = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(40), put: fc.uint8Array({ maxLength: 4 }) }), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(panels, forms, damage, async (panel, form, harms) => {
    const [file, ...others] = await writePanel(panel, form);
    const bytes = harms.reduce(
      (current, { at, cut, put }) => current.toSpliced(at % current.length, cut, ...put),
      [...file.bytes],
    );
    try {
      const report = await importFiles([{ ...file, bytes: Uint8Array.from(bytes) }, ...others], NO_OPTIONS, true);
      if (!report.addition) expect(refusalOf(report)).toMatch(/^\S.*\.$/s);
      expect(refusalOf(report) ?? "").not.toMatch(/undefined|NaN/);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

test("a damaged archive or workbook gives the same panel or none", async () => {
  const packed = forms.filter(
    ({ container, layout }) => ["zip", "gzip", "xlsx"].includes(container) && layout !== "perBank",
  );
  const property = fc.asyncProperty(
    panels,
    packed,
    fc.double({ min: 0, max: 0.999, noNaN: true }),
    fc.nat(7),
    async (panel, form, where, bit) => {
      const [{ name, bytes }] = await writePanel(panel, form);
      bytes[Math.floor(((where * 7919) % 1) * bytes.length)] ^= 1 << bit;
      const report = await importFiles([{ name, bytes }], NO_OPTIONS, true);
      expect(report.dataset ? plainPanel(report.dataset.panel) : panel).toEqual(panel);
    },
  );
  await fc.assert(property, { numRuns: RUNS / 4, endOnFailure: true });
});

test("a lost or a stray separator never moves a value under another bank", async () => {
  const plainText = forms.map(
    (form) =>
      ({
        ...form,
        layout: "wide",
        container: "utf-8",
        separator: ";",
        quoteAll: false,
        lineEnd: "\n",
        title: false,
        footnote: false,
        blanks: false,
      }) as const,
  );
  const property = fc.asyncProperty(panels, plainText, fc.nat(), fc.boolean(), async (panel, form, choice, isLost) => {
    const text = new TextDecoder().decode((await writePanel(panel, form))[0].bytes);
    const places = [...text.matchAll(/;/g)].map(({ index }) => index).filter((index) => index > text.indexOf("\n"));
    // The first and last rows could pass for a heading and a footnote, so they are hit most.
    const at = [places[choice % 4], places[places.length - 1 - (choice % 5)], places[choice % places.length]][
      choice % 3
    ];
    const bytes = new TextEncoder().encode(text.slice(0, at) + (isLost ? "" : ";;") + text.slice(at + 1));
    const report = await importFiles([{ name: "prices.csv", bytes }], NO_OPTIONS, true);
    if (!report.dataset) return void expect(refusalOf(report)).toMatch(/line \d+/i);
    const { dates, series } = plainPanel(report.dataset.panel);
    for (const [name, values] of Object.entries(series))
      expect(values).toEqual(dates.map((date) => panel.series[name][panel.dates.indexOf(date)]));
    if (dates.length < panel.dates.length) expect(report.tables[0].notes.join()).toMatch(/line \d+/);
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});
