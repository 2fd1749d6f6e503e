import { expect, test } from "vitest";
import { SIMULATED_OUTLINE } from "../../study/simulated";
import { citationOf } from "./citation";

const cited = (front: object, title: string) =>
  citationOf(
    { ...SIMULATED_OUTLINE, choices: { ...SIMULATED_OUTLINE.choices, title, front } },
    "2024-05-31",
    "https://a.invalid/",
  );

test("a citation names authors, year, data and address, and its BibTeX keeps text as text", () => {
  const { text, bibtex } = cited({ authors: "Éva Szűcs; Doe, J.", year: "2026" }, "100% risk} & \\more?");
  expect(text).toBe(
    "Éva Szűcs; Doe, J. (2026). 100% risk} & \\more? Interactive study made with Spillscope, data to 2024-05-31. https://a.invalid/",
  );
  expect(bibtex).toContain("@misc{szucs2026,\n  author = {Éva Szűcs and Doe, J.},");
  expect(bibtex).toContain("title = {{100\\% risk\\textbraceright{} \\& \\textbackslash{}more?}}");
});

test("what the author left out is not made up", () => {
  const { text, bibtex } = cited({}, "");
  expect(text).toMatch(/^Thirty invented banks \(n\.d\.\)\./);
  expect(bibtex).not.toMatch(/author|year/);
});
