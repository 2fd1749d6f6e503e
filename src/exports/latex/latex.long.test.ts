import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeEach, expect, test } from "vitest";
import { hasTex, NO_TEX, texFaults } from "../../../test/tex";
import { fixed, pValue, signed } from "../../charts/format";
import { matrixTable, type Table } from "../../charts/table";
import { latexOf } from ".";

const folder = mkdtempSync(join(tmpdir(), "spillscope-tex-"));
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(({ skip }) => skip(!hasTex, NO_TEX));

const NAMES = [
  ...["Komerční banka", "Bank Ochrony Środowiska", "Banca Transilvania Română ș", "Εθνική Τράπεζα της Ελλάδος Α.Ε."],
  ...["Сбербанк России", "ПриватБанк Україна", "中国工商银行", "Ngân hàng Việt Nam", "A_&%$#{}\\input~^<b>", "[x]*"],
  ...["WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW", "Banca Monte dei Paschi di Siena Società per Azioni"],
];
const words = { title: "ΔCoVaR of 5% & more", notes: ["VAR(2) · ρ ≥ 0.1 → χ².", "Long notes. ".repeat(40)] };
const matrix = (names: string[]): Table =>
  matrixTable(
    "Receiver",
    names,
    names,
    names.map((_, row) => names.map((_, column) => (row - column) * 7.77)),
    signed(2),
  );
const banks = (count: number) => Array.from({ length: count }, (_, at) => `${NAMES[at % NAMES.length]} ${at}`);

test("the check notices a table that is too wide, and one that aborts", () => {
  const tex = latexOf(matrix(["A", "B"]), words);
  expect(texFaults(join(folder, "wide"), [["wide", tex.replace("Receiver", "Receiver".repeat(12))]]).join()).toMatch(
    /wide: Overfull/,
  );
  expect(texFaults(join(folder, "raw"), [["raw", tex.replace("Receiver", "Сбер")]]).join()).toMatch(/raw: !/);
});

test("matrices of 3 to 100 banks fit A4, whatever the names", () => {
  const tables = [3, 8, 12, 25, 100].map((count): [string, string] => [
    `${count} banks`,
    latexOf(matrix(banks(count)), words),
  ]);
  expect(texFaults(join(folder, "matrices"), tables)).toEqual([]);
});

test("every character either is set or is reported, and names come out as they went in", () => {
  const ranges = [
    [0x20, 0x24f],
    [0x370, 0x4ff],
    [0x1e00, 0x1eff],
    [0x2000, 0x22ff],
  ];
  const all = ranges.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, at) => String.fromCodePoint(from + at)),
  );
  const lines = all.join(" ").match(/.{1,60}/gsu)!;
  const table = { columns: [{ label: "Name" }], rows: [...NAMES, ...lines].map((name) => [name]) };
  expect(texFaults(join(folder, "signs"), [["signs", latexOf(table, words)]])).toEqual([]);
  const read = spawnSync("pdftotext", ["tables-0.pdf", "-"], { cwd: join(folder, "signs"), encoding: "utf8" });
  if (read.error) return;
  for (const name of ["Komerční banka", "Środowiska", "A_&%$#{}\\input~^<b>"])
    expect(read.stdout.normalize()).toContain(name);
});

test("tables of any shape fit A4", () => {
  const text = (most: number) =>
    fc.array(fc.constantFrom(...NAMES.flatMap((name) => name.split(" ")), "of", "mean", "MMM"), {
      minLength: 1,
      maxLength: most,
      size: "max",
    });
  const column = fc.record({
    label: text(5).map((parts) => parts.join(" ")),
    cells: fc.oneof(
      { weight: 3, arbitrary: fc.array(fc.double({ min: -1e7, max: 1e7 }), { minLength: 3 }) },
      fc.array(
        text(12).map((parts) => parts.join(" ")),
        { minLength: 3 },
      ),
    ),
    format: fc.constantFrom(fixed(0), signed(3), pValue),
  });
  const shapes = fc.tuple(
    fc.array(column, { minLength: 1, maxLength: 16, size: "max" }),
    fc.constantFrom(2, 12, 30, 45),
  );
  const tables = fc.sample(shapes, 10).map(([columns, count], at): [string, string] => {
    const rows = Array.from({ length: count }, (_, row) => columns.map(({ cells }) => cells[row % cells.length]));
    return [`shape ${at}`, latexOf({ columns, rows }, words)];
  });
  expect(texFaults(join(folder, "shapes"), tables)).toEqual([]);
});
