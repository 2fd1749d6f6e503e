/** Prints one figure. One above its target is marked, and makes the run fail. */
export function report(label: string, value: number, unit: string, target?: number): void {
  const digits = unit === "×" || unit === "B" ? 2 : 0;
  const missed = target !== undefined && value > target;
  const verdict = target === undefined ? "" : `at most ${target.toFixed(digits)}${missed ? "  MISSED" : ""}`;
  console.log(
    `  ${label.padEnd(52)} ${(Number.isNaN(value) ? "n/a" : value.toFixed(digits)).padStart(8)} ${unit.padEnd(3)} ${verdict}`.trimEnd(),
  );
  if (missed) process.exitCode = 1;
}

/** Prints a time as a multiple of the baseline's, which is how every target is stated. */
export function reportTime(label: string, milliseconds: number, baselineMs: number, target?: number): void {
  report(`${label} (${milliseconds.toFixed(0)} ms)`, milliseconds / baselineMs, "B", target);
}
