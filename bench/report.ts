/** The most that a figure may be. Either kind of miss is marked, but only a missed target makes the run fail. */
export interface Limits {
  target?: number;
  aim?: number;
}

export function report(label: string, value: number, unit: string, { target, aim }: Limits = {}): void {
  const digits = unit === "×" || unit === "B" ? 2 : 0;
  const verdict = (name: string, mark: string, limit?: number): string[] =>
    limit === undefined ? [] : [`${name} ${limit.toFixed(digits)}${value > limit ? ` ${mark}` : ""}`];
  const verdicts = [...verdict("at most", "MISSED", target), ...verdict("aim", "(missed)", aim)].join(", ");
  const figure = Number.isNaN(value) ? "n/a" : value.toFixed(digits);
  console.log(`  ${label.padEnd(56)} ${figure.padStart(8)} ${unit.padEnd(3)} ${verdicts}`.trimEnd());
  if (target !== undefined && value > target) process.exitCode = 1;
}

/** Prints a time as a multiple of the baseline's, which is how every limit on a time is stated. */
export function reportTime(label: string, milliseconds: number, baselineMs: number, limits?: Limits): void {
  report(`${label} (${milliseconds.toFixed(0)} ms)`, milliseconds / baselineMs, "B", limits);
}
