import { scratchFile } from "../test/cli";
import { noiseColumns } from "../test/datasets";
import {
  choosePeriod,
  dataOf,
  expect,
  figure,
  loadFiles,
  needsRealData,
  openPage,
  settled,
  showView,
  test,
  US,
} from "./support";

test("the page opens on a briefing that names the planted leaders and links to the views", async ({ page }) => {
  await openPage(page);
  await expect(page.locator("main")).toHaveAttribute("data-view", "overview");
  const briefing = figure(page, "The briefing");
  const items = Object.fromEntries(await dataOf(briefing));
  expect(items.Level).toMatch(/than in \d+% of its history.*points above the [\d.]+% that unrelated banks would give/);
  for (const name of ["Avrenne", "Belmoray", "Corvath"])
    expect(items["Who sends"].split("receivers")[0]).toContain(name);
  expect(items.Groups).toContain("from West to East");
  expect(items["Recent changes"]).toMatch(/left their usual range, where chance gives about 3/);
  expect(items.Data).toContain("No suspect jump");
  await expect(figure(page, "Main transmitters and receivers")).toContainText("Whiskers are 90% intervals");

  await choosePeriod(page, "Second crisis");
  await expect(briefing).toContainText("days to 30 Sep 2020");
  await briefing.getByRole("button", { name: "Level" }).press("Enter");
  await expect(page.locator("main")).toHaveAttribute("data-view", "rolling");
});

test("a short file with a split is warned of, and what cannot be computed says why", async ({ page }) => {
  const columns = Object.values(noiseColumns(3, 80));
  const rows = Array.from({ length: 80 }, (_, row) => [
    new Date(Date.UTC(2021, 0, 1 + row)).toISOString().slice(0, 10),
    ...columns.map((noise, bank) => ((100 + noise[row]) / (bank === 1 && row >= 40 ? 2 : 1)).toFixed(3)),
  ]);
  await openPage(page);
  await loadFiles(page, [scratchFile("short.csv", ["Date,AAA,BBB,CCC", ...rows].join("\n"))]);
  await showView(page, "overview");
  const items = Object.fromEntries(await dataOf(figure(page, "The briefing")));
  expect(items.Level).toContain("longer than the sample");
  expect(items["Who sends"]).toContain("net transmitter");
  expect(items.Groups).toContain("not grouped");
  expect(await dataOf(figure(page, "Data warnings"))).toEqual([["BBB", expect.stringMatching(/2021-02-10.*split/)]]);
});

test("on the US data it warns of the failures and leads to the data", async ({ page }) => {
  needsRealData();
  await openPage(page);
  await loadFiles(page, US);
  await showView(page, "overview");
  await expect(figure(page, "The briefing")).toContainText("LEH covers too little of this period");
  expect((await dataOf(figure(page, "Data warnings"))).map(([series]) => series)).toContain("FNMA");
  await page.getByRole("button", { name: "Inspect the data" }).click();
  await settled(page);
  await expect(page.locator("main")).toHaveAttribute("data-view", "data");
});
