// Installs what a fresh clone lacks. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { findBrowser } from "./browser.js";

const STAMP = "node_modules/.spillscope-lock";

/** @param {string} command @returns {boolean} */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
}

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === lock) return;
  if (!succeeds("npm ci --include=dev --ignore-scripts --no-audit --no-fund")) stop("The packages did not install.");
  writeFileSync(STAMP, lock);
}

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;
  const canUseApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  const apt =
    "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium chromium-headless-shell";
  if (canUseApt && succeeds(apt) && findBrowser()) return;
  if (!succeeds("npx playwright install chromium")) stop("No browser. Install Chromium, or set CHROMIUM_PATH to one.");
}

installPackages();
if (process.argv.includes("--browser")) await installBrowser();
