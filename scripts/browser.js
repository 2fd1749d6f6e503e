import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
/** It draws no toolbar for each new window, which in short tests is much of the work. */
const HEADLESS_SHELL = "chromium-headless-shell";

/** @returns {string | undefined} The browser in CHROMIUM_PATH or on PATH; without one, Playwright uses its own. */
export function findBrowser({ preferShell = true } = {}) {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = preferShell ? [HEADLESS_SHELL, ...NAMES] : [...NAMES, HEADLESS_SHELL];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** @returns {{ executablePath: string | undefined, args: string[] }} */
export function launchOptions({ preferShell = true } = {}) {
  return {
    executablePath: findBrowser({ preferShell }),
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}
