import type { Page } from "@playwright/test";
import { linkOf } from "../src/study/link";
import { SIMULATED_OUTLINE } from "../src/study/simulated";

const { banks, choices } = SIMULATED_OUTLINE;
const series = banks.rows.slice(0, 3).map(([ticker]) => ticker);
const periods = [{ name: "Half a year", from: "2018-01-01", to: "2018-06-30" }];
const small = { ...choices, view: "connectedness", periods, period: periods[0].name, shared: { series } };

/** Opens the spillovers of three simulated banks in half a year, for tests that are not about the figures. */
export function startSmall(page: Page, site = "./") {
  return page.goto(`${site}#${linkOf({ ...SIMULATED_OUTLINE, choices: small })}`);
}
