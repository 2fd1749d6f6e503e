import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const port = Number(process.env.SPILLSCOPE_TEST_PORT ?? 4317);

export default defineConfig({
  testDir: "e2e",
  timeout: 300_000,
  expect: { timeout: 60_000 },
  // The page has workers of its own, and the unit tests run beside it.
  workers: 1,
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  use: {
    // Under a sub-path, as on GitHub Pages.
    baseURL: `http://127.0.0.1:${port}/some/path/`,
    viewport: { width: 1440, height: 1000 },
    timezoneId: "America/Los_Angeles",
    actionTimeout: 60_000,
    serviceWorkers: "block",
    launchOptions: launchOptions(),
  },
  webServer: { command: `node bin/spillscope.js serve --port ${port} --base /some/path/ --plain`, port },
});
