import { defineConfig } from "vitest/config";

// Far from UTC, so that a date shifted by a time zone fails a test.
process.env.TZ = "Pacific/Auckland";

export default defineConfig({
  test: { include: ["{src,workers,test}/**/*.test.ts"], testTimeout: 120_000, setupFiles: ["test/setup.ts"] },
});
