import { defineConfig } from "vitest/config";

// Far from UTC, so that a date shifted by a time zone fails a test.
process.env.TZ = "Pacific/Auckland";

const FOLDERS = "{src,workers,test,calibration}";
const LONG = `${FOLDERS}/**/*.long.test.ts`;

export default defineConfig({
  test: {
    testTimeout: 240_000,
    setupFiles: ["test/setup.ts"],
    projects: [
      { extends: true, test: { name: "quick", include: [`${FOLDERS}/**/*.test.ts`], exclude: [LONG] } },
      { extends: true, test: { name: "long", include: [LONG] } },
    ],
  },
});
