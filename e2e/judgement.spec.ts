import type { Page } from "@playwright/test";
import { scratchFile } from "../test/cli";
import { fixture } from "../test/shared";
import {
  choosePeriod,
  dataOf,
  expect,
  figure,
  loadFiles,
  needsRealData,
  openPage,
  setControl,
  settled,
  showView,
  test,
  US,
} from "./support";

const LEADERS = ["Avrenne Group", "Belmoray Bank", "Corvath Group"];
const BY_BANK = "ΔCoVaR, MES and SRISK by bank";
const RANKS = "Banks ranked by every method";
const INDICES = "System-wide indices on one axis";

const firstCells = (rows: string[][]) => rows.map(([first]) => first);

async function openWith(page: Page, files: string[], view: string) {
  await openPage(page);
  await loadFiles(page, files);
  await showView(page, view);
}

test("the planted leaders head the yardsticks and the consensus, and a setting holds in all three views", async ({
  page,
}) => {
  await openPage(page);
  await choosePeriod(page, "Calm");
  await showView(page, "shortfall");
  const [atFivePercent] = await dataOf(figure(page, BY_BANK));
  await setControl(page, "Tail quantile", "0.1");
  const byMes = await dataOf(figure(page, BY_BANK));
  expect(firstCells(byMes).slice(0, 3).sort()).toEqual(LEADERS);
  expect(parseFloat(byMes[0][3])).toBeLessThan(parseFloat(atFivePercent[3]));

  await showView(page, "compare");
  const ranks = await dataOf(figure(page, RANKS));
  expect(firstCells(ranks).slice(0, 3).sort()).toEqual(LEADERS);
  const mes = (await figure(page, RANKS).locator("thead th").allTextContents()).indexOf("MES");
  expect(firstCells(ranks.toSorted((a, b) => Number(a[mes]) - Number(b[mes])))).toEqual(firstCells(byMes));

  const disputes = figure(page, "Banks on which the methods disagree most");
  const [[disputed, consensusRank]] = await dataOf(disputes);
  await disputes.getByRole("button", { name: disputed }).click();
  await settled(page);
  await expect(page.locator(".finding")).toContainText(`${disputed} is number ${consensusRank} of 30`);
  const values = Object.fromEntries(await dataOf(figure(page, `${disputed}: value and role under every method`)));
  expect(Number(values["MES, %"])).toBeCloseTo(parseFloat(byMes.find(([bank]) => bank === disputed)?.[3] ?? ""), 1);
});

test("without a market, caps or liabilities only SRISK is missing, and an outside index joins the rest", async ({
  page,
}) => {
  const months = Array.from({ length: 72 }, (_, month) => {
    const date = new Date(Date.UTC(2016, month, 1)).toISOString().slice(0, 10);
    return `${date},${(0.3 + 0.2 * Math.sin(month / 5)).toFixed(4)}`;
  });
  const outside = scratchFile("ciss.csv", ["Date,Euro stress", ...months].join("\n"));
  await openWith(page, [fixture("reference/simulated/prices.csv"), outside], "shortfall");
  await expect(figure(page, BY_BANK)).toContainText("market: the banks' mean");
  await expect(figure(page, BY_BANK)).toContainText("SRISK needs each bank's market capitalisation and liabilities");

  await showView(page, "compare");
  await expect(figure(page, RANKS).locator("svg").first()).toContainText("SRISK needs");
  await expect(figure(page, INDICES)).toContainText("Total SRISK is not drawn");
  await expect(figure(page, INDICES).getByRole("img", { name: /Legend.*Euro stress/ })).toBeVisible();
  const pairs = await dataOf(figure(page, "Correlations of the indices"));
  expect(pairs.find(([first, second]) => first === "Connectedness" && second === "Euro stress")?.[2]).toMatch(
    /\d\.\d\d/,
  );
  await setControl(page, "Scale", "rebased");
  await expect(figure(page, INDICES)).toContainText(/Index, 100 on \d+ \w+ 2017/);

  await page.getByLabel("Joint crashes").uncheck();
  await page.getByLabel("VaR spillover").check();
  await settled(page);
  await dataOf(figure(page, RANKS));
  const headings = await figure(page, RANKS).locator("thead th").allTextContents();
  expect(["VaR spillover", "Joint crashes"].map((name) => headings.includes(name))).toEqual([true, false]);

  await showView(page, "profile");
  await setControl(page, "Bank", "JUNIPER");
  await expect(figure(page, "JUNIPER: whom it affects, and who affects it")).toContainText(
    "left out of the period: ends",
  );
  await setControl(page, "Bank", "ALDER");
  await setControl(page, "Links by", "granger");
  await expect(figure(page, "ALDER: whom it affects, and who affects it")).toContainText("t statistic");
  await setControl(page, "Show", "rank");
  await expect(figure(page, "ALDER: ranks over time")).toContainText("SRISK needs");
  await expect(figure(page, "ALDER: ranks in two periods")).toContainText("First half");
  await setControl(page, "To period", "First half");
  const [consensus] = await dataOf(figure(page, "ALDER: ranks in two periods"));
  expect(consensus.slice(-2)).toEqual(["0.0", "0.0"]);
});

test("on the US data stress peaks in 2008, and the large banks lead", async ({ page }) => {
  needsRealData();
  await openWith(page, US, "shortfall");
  const capital = await dataOf(figure(page, "From beta to SRISK"));
  expect(firstCells(capital).slice(0, 2).sort()).toEqual(["FMCC", "FNMA"]);
  const stress = figure(page, "Stress composite");
  await dataOf(stress);
  await stress.getByRole("button", { name: "Composite" }).click();
  expect((await dataOf(stress))[0][0]).toMatch(/^(2008-1|2009-0[1-4])/);
  await setControl(page, "Measure", "srisk");
  await expect(figure(page, "SRISK by bank and date").locator("image")).toBeVisible();

  await showView(page, "compare");
  const ranks = await dataOf(figure(page, RANKS));
  expect(firstCells(ranks).slice(0, 5)).toEqual(expect.arrayContaining(["BAC", "C"]));
  expect(ranks.at(-1)?.slice(0, 2)).toEqual(["LEH", "–"]);
  await page.getByRole("button", { name: "Show all" }).click();
  await expect(figure(page, INDICES).getByRole("img", { name: /Legend.*Granger density.*Total SRISK/ })).toBeVisible();

  await showView(page, "profile");
  await setControl(page, "Bank", "JPM");
  await expect(page.locator(".finding")).toContainText(
    `JPM is number ${ranks.find(([bank]) => bank === "JPM")?.[1]} of 19`,
  );
  expect(await dataOf(figure(page, "JPM: whom it affects, and who affects it"))).toHaveLength(18);
  await expect(figure(page, "JPM: value and role under every method")).toContainText(
    /being a net transmitter is >?9\d%/,
  );
  await setControl(page, "Bank", "LEH");
  const [[, ...yearly]] = await dataOf(figure(page, "LEH: ranks year by year"));
  expect(yearly.map((rank) => rank !== "–")).toEqual(Array.from({ length: 18 }, (_, year) => 2002 + year < 2008));
});
