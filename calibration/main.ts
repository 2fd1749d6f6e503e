import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { CalibrationCase } from "./case";
import { QUIET_MARKETS } from "./markets";
import { CASES, PLANTED_SIZE, QUIET_SIZE, shareHolding } from "./measure";

const DOCUMENT = "docs/verification.md";
const [MOST_FALSE_ALARMS, LEAST_POWER] = [0.1, 0.7];

const text = { type: "string" } as const;
const { values: flags, positionals: names } = parseArgs({
  options: { runs: text, banks: text, dates: text, write: { type: "boolean" } },
  allowPositionals: true,
});
const runs = Number(flags.runs ?? 100);
const sized = ({ banks, dates }: typeof QUIET_SIZE): typeof QUIET_SIZE => ({
  banks: Number(flags.banks ?? banks),
  dates: Number(flags.dates ?? dates),
});

/** With its Monte Carlo standard error, by Agresti and Coull's share, which is not zero when no run or every run holds. */
function inPercent(share: number): string {
  const eased = (share * runs + 2) / (runs + 4);
  return `${(100 * share).toFixed(1)} ± ${(100 * Math.sqrt((eased * (1 - eased)) / (runs + 4))).toFixed(1)}`;
}

async function rowsOf(calibration: CalibrationCase): Promise<string[]> {
  const quiet: Record<string, number>[] = [];
  for (const kind of QUIET_MARKETS) quiet.push(await shareHolding(calibration, { kind, ...sized(QUIET_SIZE) }, runs));
  const rows: string[] = [];
  for (const [id, { effect, plant }] of Object.entries(calibration.claims)) {
    const power = (await shareHolding(calibration, { kind: "shared volatility", ...sized(PLANTED_SIZE), plant }, runs))[
      id
    ];
    const alarms = quiet.map((shares) => shares[id]);
    if (power < LEAST_POWER || alarms.some((share) => share > MOST_FALSE_ALARMS)) process.exitCode = 1;
    rows.push(
      `| ${[`\`${calibration.analysis}\``, `\`${id}\``, ...alarms.map(inPercent), effect, inPercent(power), runs].join(" | ")} |`,
    );
  }
  return rows;
}

/** Replaces the analysis' rows in the table, which the page quotes. */
function record(analysis: string, rows: string[]): void {
  const lines = readFileSync(DOCUMENT, "utf8").split("\n");
  const first = lines.findIndex((line) => /^\| analysis +\| claim /.test(line)) + 2;
  const count = lines.slice(first).findIndex((line) => !line.startsWith("|"));
  const others = lines.slice(first, first + count).filter((line) => !line.startsWith(`| \`${analysis}\``));
  lines.splice(first, count, ...[...others, ...rows].sort());
  writeFileSync(DOCUMENT, lines.join("\n"));
}

console.log(`| analysis | claim | ${QUIET_MARKETS.join(" | ")} | planted effect | found | runs |`);
for (const calibration of CASES.filter(({ analysis }) => names.length === 0 || names.includes(analysis))) {
  const rows = await rowsOf(calibration);
  console.log(rows.join("\n"));
  if (flags.write) record(calibration.analysis, rows);
}
if (process.exitCode) console.error("A claim has over 10% false alarms, or finds its effect in under 70% of runs.");
