import { execSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { simulateMarket } from "../../calibration/markets";
import { PROGRAM, scratchFolder } from "../../test/cli";
import { fixture } from "../../test/shared";
import type { Analysis } from "../engine/analyses/analysis";
import { findAnalysis } from "../engine/analyses/registry";
import { writeStudyFile } from "../engine/data/study-file";
import { parseSettings } from "../engine/settings/parse";
import { commandFor, STUDY_FILE_NAME } from "./command";
import { settingsInStudy } from "./settings";
import { NO_CHOICES, type StudyOutline } from "./study";

const NAME = "the bank's $prices.csv";
const { banks, ...data } = simulateMarket({ kind: "plain", banks: 3, dates: 400, seed: 1 });
const uploaded: StudyOutline = {
  source: {
    ...{ label: NAME, checksum: "" },
    steps: [
      {
        kind: "files",
        files: [{ name: NAME, sha256: "0".repeat(64) }],
        recipe: { tables: { [NAME]: { role: "prices" } }, edits: [] },
      },
    ],
  },
  banks,
  choices: {
    ...NO_CHOICES,
    periods: [
      { name: "A", from: "2010-01-01", to: "2010-09-30" },
      { name: "B", from: "2010-10-01", to: "2019-12-31" },
    ],
    settings: { connectedness: { window: 60, step: 20 } },
  },
};

/** Runs the offered command in a shell, and checks that it used the page's settings. */
function reproduce(analysis: Analysis, study: StudyOutline, overrides: object) {
  const folder = scratchFolder();
  copyFileSync(fixture("reference/simulated/prices.csv"), join(folder, NAME));
  writeFileSync(join(folder, STUDY_FILE_NAME), writeStudyFile(data, study));
  const settings = { ...settingsInStudy(analysis, study.choices), ...overrides };
  const offered = commandFor(analysis, settings, study);
  const output = execSync(offered.command.replace("spillscope", `"${process.execPath}" "${PROGRAM}"`), {
    cwd: folder,
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
  expect(JSON.parse(String(output)).settings).toEqual(parseSettings(analysis.fields, settings));
  return offered;
}

test("uploaded files are named, with every flag that differs from the command line's default", () => {
  expect(reproduce(findAnalysis("rolling"), uploaded, { placebo: 0 }).needsStudyFile).toBe(false);
});

test("a study whose bank table was edited needs its file", () => {
  const edited = { ...uploaded, choices: { ...uploaded.choices, options: { "banks.edited": true } } };
  expect(reproduce(findAnalysis("connectedness"), edited, { horizon: 3 }).command).toBe(
    `spillscope run connectedness ${STUDY_FILE_NAME} --horizon 3`,
  );
});
