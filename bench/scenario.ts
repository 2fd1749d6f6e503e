import { mkdirSync, writeFileSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { isoDates } from "../src/engine/data/dates";
import type { Panel } from "../src/engine/data/panel";
import { csvOf } from "../src/exports/csv";

/** B, the unit of every target. */
export interface Baseline {
  milliseconds: number;
  /** The last total that NumPy computed; absent if the fixed loop stands in for it. */
  last?: number;
}

export interface Bench {
  browser: Browser;
  /** Where the benchmark's own page and the built site are served. */
  benchAddress: string;
  siteAddress: string;
  /** Only measurements whose names hold one of these are taken; all if there are none. */
  filters: string[];
  baseline: Baseline;
}

/** A measurement that is more than one timed analysis. It reports its own figures. */
export interface Scenario {
  name: string;
  measure(bench: Bench): Promise<void>;
}

const FOLDER = "build/bench/data";

/** Saves the panel as wide CSV, to seven digits as vendors do, and returns its path. */
export function savePanel(name: string, { dates, names, columns }: Panel): string {
  const rows = isoDates(dates).map((date, row) => [
    date,
    ...columns.map((column) => Number(column[row].toPrecision(7))),
  ]);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.csv`, csvOf([["Date", ...names], ...rows]));
  return `${FOLDER}/${name}.csv`;
}
