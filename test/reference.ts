import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { runCli } from "./cli";
import { fixture } from "./shared";

type Tolerance = { absolute: number; relative: number };

function compare(expected: unknown, actual: unknown, tolerance: Tolerance, path: string) {
  if (typeof expected === "number") {
    expect(actual, path).toBeTypeOf("number");
    expect(Math.abs((actual as number) - expected), path).toBeLessThanOrEqual(
      tolerance.absolute + tolerance.relative * Math.abs(expected),
    );
  } else if (expected === null || typeof expected !== "object") {
    expect(actual, path).toBe(expected);
  } else if ("$any" in expected) {
    return;
  } else if ("$min" in expected && "$max" in expected) {
    expect(actual, path).toBeGreaterThanOrEqual(expected.$min as number);
    expect(actual, path).toBeLessThanOrEqual(expected.$max as number);
  } else {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    if ("$length" in expected) expect(actual, path).toHaveLength(expected.$length as number);
    for (const [key, part] of Object.entries("$at" in expected ? (expected.$at as object) : expected)) {
      compare(part, (actual as Record<string, unknown>)[key], tolerance, `${path}.${key}`);
    }
  }
}

export const REFERENCE_CASES = readdirSync(fixture("reference/cases"));

/** Runs a case's command line, and compares with the answer of the independent software that it names. */
export function checkReferenceCase(file: string) {
  const { command, tolerance, expected } = JSON.parse(readFileSync(fixture(`reference/cases/${file}`), "utf8"));
  const { stdout, stderr, status } = runCli(
    ...command.map((word: string) => (word.startsWith("@/") ? fixture(word.slice(2)) : word)),
  );
  expect(status, stderr).toBe(0);
  compare(expected, JSON.parse(stdout), tolerance, "result");
}
