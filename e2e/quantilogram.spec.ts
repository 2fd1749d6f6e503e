import {
  applyPreset,
  choosePeriod,
  dataOf,
  expect,
  figure,
  GLOBAL,
  loadFiles,
  needsRealData,
  openPage,
  setControl,
  settled,
  showView,
  test,
} from "./support";

const number = (text: string) => Number(text.replace("−", "-").replace(/[,%]/g, ""));
const LEADERS = /Avrenne|Belmoray|Corvath/;
const INDEX = "Systemic risk index and network density";

test("the crash network finds the planted leaders, and a pair opens from its link or cell", async ({ page }) => {
  await openPage(page);
  await showView(page, "quantilogram");
  await expect(page.locator(".finding")).toContainText(LEADERS);
  const network = figure(page, "Crash network");
  const links = await dataOf(network);
  expect(links[0][0]).toMatch(LEADERS);

  await network.locator("tbody tr").nth(3).getByRole("button").click();
  await settled(page);
  const byLag = figure(page, "One pair, lag by lag");
  await expect(byLag).toBeInViewport();
  await expect(byLag).toContainText(`Tail days at ${links[3][0]} help to predict those at ${links[3][1]}`);
  const lags = await dataOf(byLag);
  expect(lags).toHaveLength(20);
  expect(lags[0].slice(0, 4)).toEqual([links[3][0], links[3][1], "1", links[3][2]]);
  await expect(figure(page, "One pair, quantile by quantile").locator("svg").first()).toContainText("*");

  const cells = figure(page, "Every pair, one day ahead").locator('rect[cursor="pointer"]');
  const box = await cells.boundingBox();
  await cells.click({ position: { x: 3, y: (box?.height ?? 0) - 3 } });
  await expect(byLag).toContainText("From Avrenne Group to Molnavia Bank");

  await network.getByLabel("Threshold", { exact: true }).press("PageUp");
  await setControl(page, "Links counted", "strong");
  const fewer = await dataOf(network);
  expect(fewer.length).toBeLessThan(links.length);
  await network.getByRole("button", { name: "Use the paper’s threshold" }).click();
  await settled(page);
  const outDegrees = await figure(page, "Centrality in the crash network").locator("td:nth-child(3)").allTextContents();
  expect(outDegrees.reduce((total, degree) => total + number(degree), 0)).toBe(links.length);
});

test("a period with no link says why, and offers a looser test", async ({ page }) => {
  await openPage(page);
  await showView(page, "quantilogram");
  await setControl(page, "Level", "0.0000001");
  await choosePeriod(page, "Calm");
  const network = figure(page, "Crash network");
  await expect(network).toContainText("No pair passes the test: with 870 pairs tested");
  expect((await dataOf(network)).map((row) => row[5])).toEqual(new Array(10).fill("No"));
  await network.getByRole("button", { name: "Use the chi-square test" }).click();
  await settled(page);
  await expect(page.getByLabel("Test", { exact: true })).toHaveValue("chi-square");
});

test("point estimates show while the bootstrap runs, and it can be cancelled", async ({ page }) => {
  await openPage(page);
  await showView(page, "quantilogram");
  await page.getByLabel("Replications").fill("15000");
  await page.getByLabel("Replications").press("Enter");
  const network = figure(page, "Crash network");
  await expect(network).toContainText("Provisional");
  await network.getByRole("button", { name: "Cancel" }).click();
  await expect(network).toContainText("Cancelled");
  await expect(network).toContainText("links shown");
});

test("the index splits by bank and group, and opens a window's network", async ({ page }) => {
  await openPage(page);
  await showView(page, "quantilogram-index");
  const windows = await dataOf(figure(page, INDEX));
  const [peak] = windows.find((row) => row[1] === "100.0") ?? [];
  const groups = (await dataOf(figure(page, "Risk by group"))).filter(([date]) => date === peak);
  expect(groups.reduce((total, row) => total + number(row[2]), 0)).toBeCloseTo(100, 1);
  for (const title of ["Risk transmitted", "Risk received", "Net risk"]) {
    await expect(figure(page, `${title}, by bank and quarter`).locator("image")).toBeVisible();
  }
  await setControl(page, "Window", peak);
  const ranking = await dataOf(figure(page, "Who transmits and who receives"));
  expect(ranking.reduce((total, row) => total + number(row[2]), 0)).toBeCloseTo(100, 0);
  await expect(figure(page, /^Crash network of the window/)).toContainText("chi-square test");
});

test("the paper's preset, with shares of market value, peaks in March 2020 above 2008", async ({ page }) => {
  needsRealData();
  await openPage(page);
  await loadFiles(page, GLOBAL);
  await applyPreset(page, /Baumöhl/);
  const network = figure(page, "Crash network");
  await expect(network).toContainText("Two-day returns overlap");
  await expect(network).toContainText("bootstrap test (1,000 replications) at 5%, Bonferroni correction");
  await expect(figure(page, "Crash networks side by side")).toContainText("1 Oct 2018 to 17 Apr 2020");

  await showView(page, "quantilogram-index");
  const index = figure(page, INDEX);
  await expect(index).toContainText(
    "chi-square test at 5%, Bonferroni correction · weighted by market value relative to 2004",
  );
  await setControl(page, "Weights", "cap-share");
  await expect(page.locator(".finding")).toContainText("peaked in the window to 31 Mar 2020");
  const windows = await dataOf(index);
  const highestIn = (year: string) =>
    Math.max(...windows.filter(([date]) => date.startsWith(year)).map((row) => number(row[1])));
  expect(highestIn("2020")).toBe(100);
  expect(highestIn("2008")).toBeGreaterThan(50);
  expect(highestIn("2008")).toBeLessThan(100);
});
