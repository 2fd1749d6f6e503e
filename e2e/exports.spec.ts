import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/node";
import { runCli } from "../test/cli";
import { exported as saved } from "./exporting";
import { downloaded, expect, figure, openPage, openShare, openStudyFile, showView, STUDY_FILE, test } from "./support";

const NAMES = ["=1+1", "<b>x</b>", "A_&%"];
const answer = () => JSON.parse(runCli("run", "connectedness", STUDY_FILE).stdout);

/** The texts that each selector finds, by the browser's XML parser. */
function readXml(page: Page, bytes: Buffer, selectors: string[]) {
  return page.evaluate(
    ([text, all]) => {
      const xml = new DOMParser().parseFromString(text, "application/xml");
      if (xml.querySelector("parsererror")) throw new Error(xml.querySelector("parsererror").textContent);
      return all.map((selector) => [...xml.querySelectorAll(selector)].map((element) => element.textContent));
    },
    [bytes.toString(), selectors] as const,
  );
}

test.beforeEach(async ({ page }) => {
  await openPage(page, "data");
  await openStudyFile(page);
});

test("a table as CSV and LaTeX", async ({ page }) => {
  const { table } = answer();
  const shown = figure(page, "Spillover table");
  const { data } = Papa.parse<(string | number)[]>((await saved(shown, "CSV")).bytes.toString(), {
    dynamicTyping: true,
  });
  expect(data.slice(1, 4).map(([name]) => name)).toEqual(["'=1+1", ...NAMES.slice(1)]);
  for (const [row, shares] of table.entries())
    for (const [column, share] of shares.entries()) expect(data[row + 1][column + 1]).toBeCloseTo(share, 10);

  const latex = (await saved(shown, "LaTeX")).bytes.toString();
  const rows = /\\midrule\n(.*)\\\\\s*\\bottomrule/s
    .exec(latex)![1]
    .split("\\\\\n")
    .map((row) => row.split(/(?<!\\)&/).map((cell) => cell.trim()));
  expect(rows.slice(0, 3).map(([name]) => name)).toEqual([
    "=1+1",
    String.raw`\textless{}b\textgreater{}x\textless{}/b\textgreater{}`,
    String.raw`A\_\&\%`,
  ]);
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([/\{tabular\}\{(\w+)\}/.exec(latex)![1].length]));
  expect(Number(rows[2][1])).toBeCloseTo(table[2][0], 1);
});

test("a chart and a network as SVG and PNG, and the network as GraphML", async ({ page, stranger }) => {
  for (const [view, title, legend] of [
    ["connectedness", "Spillover table", "West"],
    ["network", "Threshold network", "Net transmitter"],
  ]) {
    await showView(page, view);
    const { bytes } = await saved(figure(page, title), "SVG");
    const [texts, foreign] = await readXml(stranger, bytes, ["text", "b, script, foreignObject"]);
    expect(texts).toEqual(expect.arrayContaining([title, legend, ...NAMES]));
    expect(texts.join(" ")).toContain("VAR(2)");
    expect(foreign).toEqual([]);

    const png = await saved(figure(page, title), "PNG");
    const [width, inked] = await stranger.evaluate(async (base64) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      pen.drawImage(image, 0, 0);
      const middle = pen.getImageData(0, image.height / 4, image.width, image.height / 2).data;
      return [image.width, middle.filter((level) => level < 200).length];
    }, png.bytes.toString("base64"));
    expect(width).toBe(3 * Number(/width="(\d+)"/.exec(bytes.toString())![1]));
    expect(inked).toBeGreaterThan(1000);
  }

  const network = figure(page, "Threshold network");
  await network.getByLabel("Threshold").press("Home");
  await expect(network).toContainText("3 of 3 links shown");
  const [labels, weights] = await readXml(stranger, (await saved(network, "GraphML")).bytes, [
    "node [key=label]",
    "edge [key=weight]",
  ]);
  expect(labels).toEqual(NAMES);
  const { table } = answer();
  const net = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map(([a, b]) => Math.abs(table[a][b] - table[b][a]));
  expect(weights.map(Number).sort((a, b) => a - b)).toEqual(
    net.sort((a, b) => a - b).map((weight) => expect.closeTo(weight, 10)),
  );
});

test("every view in one workbook, with its settings and no formula", async ({ page }) => {
  const views = await page.locator("nav .rail-title").allTextContents();
  const { path, bytes } = await downloaded(
    (await openShare(page)).getByRole("button", { name: "Download the workbook" }),
  );
  const sheets = Object.fromEntries((await readWorkbook(path)).map(({ sheet, data }) => [sheet, data]));
  expect(sheets.Contents.map(([view]) => view)).toEqual(expect.arrayContaining(views));
  expect(sheets.Settings).toContainEqual(["connectedness", "Seed", "seed", 7]);
  const rows = NAMES.map((name) => sheets["Spillover table"].find(([first]) => first === name)!.slice(1, 4));
  expect(rows).toEqual(answer().table.map((shares) => shares.map((share) => expect.closeTo(share, 10))));
  for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
});

test("a report of the chosen figures that stands alone and prints", async ({ page, stranger }) => {
  const share = await openShare(page);
  await share.getByRole("button", { name: "None" }).click();
  for (const name of ["Spillovers", "Network"]) await share.getByRole("checkbox", { name, exact: true }).check();
  await share.getByRole("button", { name: "Choose the report's figures" }).click();
  await share.getByRole("checkbox", { name: "Net pairwise spillover" }).uncheck();
  const { path } = await downloaded(share.getByRole("button", { name: "Download the report" }));

  const asked: string[] = [];
  stranger.on("request", (request) => asked.push(request.url()));
  await stranger.goto(pathToFileURL(path).href);
  await expect(stranger.locator("h1")).toHaveText("Spring <i>2016</i>");
  const titles = await stranger.locator("figure h3").allTextContents();
  expect(titles).toEqual(expect.arrayContaining(["Spillover table", "Threshold network", "Lag criteria"]));
  expect(titles).not.toContain("Net pairwise spillover");
  for (const words of [...NAMES, `${answer().total.toFixed(2)}%`, "Diebold"])
    await expect(stranger.locator("body")).toContainText(words);
  await expect(stranger.locator("math").first()).toBeVisible();
  await expect(stranger.locator("script, b, i")).toHaveCount(0);
  expect(asked).toEqual([pathToFileURL(path).href]);
  expect((await stranger.pdf()).toString("latin1").match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(1);
});
