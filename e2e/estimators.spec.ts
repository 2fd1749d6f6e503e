import type { Page } from "@playwright/test";
import { sharedData } from "../test/shared";
import { walk, wideCsv } from "./price-files";
import {
  dataOf,
  expect,
  figure,
  finding,
  INVENTED,
  loadFiles,
  needsRealData,
  openPage,
  setControl,
  settled,
  showView,
  test,
  textFile,
  US,
} from "./support";

const LEADERS = /Avrenne|Belmoray|Corvath/;
const RANKING = "Net transmitters and receivers";
const ROLLING = "Rolling total connectedness";

async function numbersOf(page: Page, title: string) {
  const rows = await dataOf(figure(page, title));
  return rows.map((row) => row.map((cell) => Number.parseFloat(cell.replace("−", "-").replaceAll(",", ""))));
}

async function press(page: Page, name: string) {
  await page.locator("main").getByRole("button", { name, exact: true }).first().click();
  await settled(page);
}

test("the ranking is sure of the planted leaders, and sensitivity keeps them on top", async ({ page }) => {
  await openPage(page, "connectedness");
  await expect(figure(page, RANKING)).toContainText("90% intervals from 500 bootstrap replications");
  await expect(figure(page, RANKING)).toContainText("Cannot be told from zero at 90%");
  const [[leader]] = await dataOf(figure(page, RANKING));
  expect(leader).toMatch(LEADERS);
  const rows = await numbersOf(page, RANKING);
  const [, , , net, low, high] = rows[0];
  expect(0 < low && low < net && net < high).toBe(true);
  expect(rows[0].at(-2)).toBe(100);
  expect(rows.reduce((total, row) => total + row[row.length - 1], 0)).toBeCloseTo(500, 0);

  await showView(page, "sensitivity");
  await expect(finding(page)).toContainText(`the top transmitter, ${leader}`);
  expect(await dataOf(figure(page, "Every run"))).toHaveLength(72);
  await setControl(page, "Horizons tried", "10");
  await expect(finding(page)).toContainText("Over 24 runs");
  expect((await dataOf(figure(page, "Which setting matters most?")))[1]).toEqual(["Horizon", "0.00", "0.00"]);
});

test("frequency bands add up, and the quantile VAR rises in the tails", async ({ page }) => {
  await openPage(page, "connectedness");
  await loadFiles(page, INVENTED);
  await showView(page, "connectedness");
  await setControl(page, "Bootstrap replications", "0");
  await page.getByLabel("Split by frequency").check();
  await settled(page);
  const bands = await numbersOf(page, "Total connectedness by frequency");
  expect(bands).toHaveLength(3);
  expect(bands[0][2] + bands[1][2] + bands[2][2]).toBeCloseTo(100, 1);

  await showView(page, "rolling");
  await setControl(page, "Step", "50");
  const [, short, medium, long, total] = (await numbersOf(page, "Rolling connectedness by frequency"))[5];
  expect(short + medium + long).toBeCloseTo(total, 1);
  await page.getByLabel("Split by frequency").uncheck();
  await setControl(page, "Noise-floor draws", "5");
  await setControl(page, "Estimator", "quantile");
  const [, lowTail, , median, , highTail] = (await numbersOf(page, "Rolling connectedness across quantiles"))[5];
  expect(Math.min(lowTail, highTail)).toBeGreaterThan(median);

  await showView(page, "connectedness");
  const curve = await numbersOf(page, "Total connectedness across quantiles");
  expect(curve.map(([quantile]) => quantile)).toEqual([0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95]);
  expect(curve[6][1]).toBeGreaterThan(curve[3][1] + 10);
  expect(curve[3][3]).toBeGreaterThan(curve[6][3]);
});

test("too few dates for least squares offers the elastic net in every view", async ({ page }) => {
  await openPage(page, "rolling");
  const banks = Array.from({ length: 120 }, (_, bank) => [`B${bank}`, walk(bank, 105)]);
  await loadFiles(page, textFile("wide.csv", wideCsv(Object.fromEntries(banks))));
  await showView(page, "rolling");
  await expect(finding(page)).toContainText("No 100-day window has a result");
  await expect(figure(page, "Net spillover by bank and date")).toHaveCount(0);
  for (const view of ["sensitivity", "connectedness", "network"]) {
    await showView(page, view);
    await expect(page.locator("main").getByRole("alert").first()).toContainText(
      "120 banks with 1 lag need at least 123",
    );
    await expect(page.getByRole("button", { name: "Use the elastic net" })).toBeVisible();
  }
  await press(page, "Use the elastic net");
  await expect(figure(page, "Threshold network")).toContainText("of 7,140 links shown");
});

test("the network plays through the windows, and shows a bank's neighbourhood in either layout", async ({ page }) => {
  await openPage(page, "network");
  const network = figure(page, "Threshold network");
  await setControl(page, "Links", "gross");
  await expect(network).toContainText("of 870 links shown");
  await setControl(page, "Layout", "force");
  await setControl(page, "Neighbourhood of", "AVR");
  const sent = (await dataOf(network)).filter(([source]) => source === "Avrenne Group");
  await expect(network).toContainText(`Avrenne Group sends to ${sent.length} banks`);
  await network.getByRole("button", { name: "Hide data" }).click();
  await network.getByRole("button", { name: "Play" }).click();
  await expect(network.locator(".caption")).toContainText("100 dates");
  await expect(network).toContainText("A hollow node");
  const first = await network.locator(".caption").textContent();
  await expect(network.locator(".caption")).not.toHaveText(String(first));
  await network.getByRole("button", { name: "Pause" }).click();
  await expect(network.getByRole("button", { name: "Play" })).toBeVisible();
});

test("on the US data, failures change the set of banks, and the elastic net agrees with least squares", async ({
  page,
}) => {
  needsRealData();
  await openPage(page, "rolling");
  await loadFiles(page, US);
  await showView(page, "rolling");
  await expect(figure(page, ROLLING)).toContainText("The set of banks changes");
  await page.getByLabel("Hold the set of banks fixed").check();
  await settled(page);
  await expect(figure(page, ROLLING)).not.toContainText("The set of banks changes");
  await expect(figure(page, ROLLING)).toContainText("Left out: LEH (ends 2008-09-15");

  await showView(page, "sensitivity");
  await expect(finding(page)).toContainText("Over 72 runs");
  await showView(page, "connectedness");
  await expect(figure(page, RANKING)).toContainText("bootstrap replications");
  const total = async () => Number(/([\d.]+)%/.exec(await finding(page).innerText())?.[1]);
  const plain = await total();
  await setControl(page, "Bootstrap replications", "0");
  await setControl(page, "Estimator", "elastic-net");
  await expect(figure(page, "Spillover table")).toContainText("The elastic net keeps");
  expect(Math.abs((await total()) - plain)).toBeLessThan(3);
});

test("96 banks and ten bonds: a long run says so, offers a coarser step, and is drawn as it arrives", async ({
  page,
}) => {
  needsRealData();
  await openPage(page, "network");
  await loadFiles(page, sharedData("public/ddly-data.csv"));
  await showView(page, "network");
  await expect(figure(page, "Threshold network")).toContainText("No window can be fitted here");
  await setControl(page, "Lags", "3");
  await showView(page, "rolling");
  await setControl(page, "Other windows", "");
  await setControl(page, "Window", "150");
  await press(page, "Use the elastic net");
  const rolling = figure(page, ROLLING);
  await expect(rolling).toContainText(/This will take about \d+ (seconds|minutes)/);
  await rolling.getByRole("button", { name: "Use coarser settings" }).click();
  await expect(finding(page)).toContainText("Connectedness peaked", { timeout: 60_000 });
  await expect(rolling).toHaveAttribute("aria-busy", "true");
  await settled(page);
  await expect(rolling).toContainText(/150-day windows every \d+ days/);
  await expect(finding(page)).toContainText("when unrelated banks would give");
  const windows = await numbersOf(page, ROLLING);
  expect(windows.length).toBeGreaterThan(40);
  expect(windows.filter(([, , total, floor]) => !(total > floor && total < 100))).toEqual([]);
});
