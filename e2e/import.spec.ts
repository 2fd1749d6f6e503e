import { fixture } from "../test/shared";
import { bankCsv, walk, wideCsv } from "./price-files";
import {
  chooseFiles,
  dataOf,
  EUROPE,
  expect,
  figure,
  finding,
  loadFiles,
  needsRealData,
  notices,
  openAsNewStudy,
  settled,
  test,
  textFile,
  US,
} from "./support";

// Nothing here needs the built-in system's figures, so the tests do not wait for them.
test.beforeEach(({ page }) => page.goto("./#view=data"));

test("the preview shows each decision, and any can be overridden", async ({ page }) => {
  const text =
    "Datum;Eröffnung;Schluss;Volumen\n15.01.2024;8.850;8.900;86,27M\n16.01.2024;8.910;9.012;70,1M\n17.01.2024;9.000;9.100;1,5M";
  const dialog = await chooseFiles(page, textFile("OTP.csv", text));
  const panel = dialog.getByRole("region", { name: "The panel as read" });
  await expect(panel.getByRole("row", { name: /2024-01-15/ })).toContainText("8900");
  const shown = (label: string) => dialog.getByLabel(label, { exact: true }).locator("option:checked");
  await expect(shown("Field")).toHaveText("Schluss (inferred)");
  await expect(shown("Separator")).toContainText(/semicolon/i);
  await expect(shown("The values are")).toContainText(/prices \(assumed\)/i);

  await dialog.getByLabel("Field").selectOption("Eröffnung");
  await expect(panel.getByRole("row", { name: /2024-01-15/ })).toContainText("8850");
  await dialog.getByLabel("Decimal mark").selectOption("point");
  await expect(panel.getByRole("row", { name: /2024-01-15/ })).toContainText("8.85");
});

test("where day and month cannot be told apart, it asks", async ({ page }) => {
  const dialog = await chooseFiles(
    page,
    textFile("short.csv", "Date,A,B\n01/02/2024,1.5,2.5\n02/02/2024,1.6,2.4\n03/02/2024,1.7,2.6"),
  );
  await expect(dialog.getByRole("alert")).toContainText("more than one way");
  await expect(dialog.getByRole("button", { name: "Open as a new study" })).toBeDisabled();
  await dialog.getByRole("button", { name: /2024-01-02 to 2024-03-02/ }).click();
  await expect(dialog.getByRole("region", { name: "The panel as read" })).toContainText("2024-03-02");
  await expect(dialog.getByRole("button", { name: "Open as a new study" })).toBeEnabled();
});

test("many files dropped on the page make one panel, and a bad one can be set aside @long", async ({ page }) => {
  const files = Array.from({ length: 12 }, (_, at) => [`BANK${at}.csv`, bankCsv(at + 1)]);
  const dataTransfer = await page.evaluateHandle(
    (all) => {
      const transfer = new DataTransfer();
      for (const [name, text] of all) transfer.items.add(new File([text], name));
      return transfer;
    },
    [...files, ["scan.pdf", "%PDF-1.7"]],
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("region", { name: "scan.pdf" })).toContainText("This is a PDF");
  await page.getByRole("button", { name: "Remove scan.pdf" }).click();
  const panel = page.getByRole("region", { name: "The panel as read" });
  await expect(panel).toContainText("12 series on 120 dates");
  await expect(panel.getByRole("row", { name: /2024-01-01/ })).toContainText(String(walk(1)[0]));
  await openAsNewStudy(page);
  await expect(finding(page)).toContainText("12 banks");
});

test("the data check changes nothing until asked", async ({ page }) => {
  const slipped = walk(1).map((price, row) => (row === 60 ? 100 * price : price));
  const dialog = await chooseFiles(page, textFile("prices.csv", wideCsv({ A: slipped, B: walk(2), C: walk(3) })));
  const check = dialog.getByRole("region", { name: "Data check" });
  await dialog.getByRole("button", { name: "See 1 warning" }).click();
  await expect(check).toBeInViewport();
  await expect(check).toContainText(/A .*2024-03-25/);
  await check.getByRole("button", { name: "Exclude A" }).click();
  await expect(dialog).toContainText("2 series on 120 dates");
  await check.getByRole("button", { name: "Undo" }).click();
  await check.getByRole("button", { name: "Exclude the value" }).click();
  await expect(check).toContainText("A is excluded on 2024-03-25");
  await openAsNewStudy(page);
  const [[name, count]] = await dataOf(figure(page, "Descriptive statistics"));
  expect([name, count]).toEqual(["A", "118"]);
});

test("pasted cells update the study: it says what arrived, and rescales the older prices", async ({ page }) => {
  await loadFiles(page, textFile("prices.csv", wideCsv({ A: walk(1, 115), B: walk(2, 115) })));
  const [heading, ...rows] = wideCsv({ A: walk(1).map((price) => price / 2), B: walk(2), C: walk(3) }).split("\n");
  await page.getByRole("button", { name: "Load data" }).click();
  await page.getByText("Paste from a spreadsheet").click();
  await page.getByLabel("Pasted cells").fill([heading, ...rows.slice(100)].join("\n").replaceAll(",", "\t"));
  await page.getByRole("button", { name: "Read the pasted cells" }).click();
  const arrival = page.getByRole("region", { name: "If added to the open study" });
  await expect(arrival).toContainText(/5 new dates, to 2024-06-14.*New series: C.*A × 0\.5\./s);
  await arrival.getByLabel("Where they differ").selectOption("older");
  await expect(arrival).toContainText("the older are used");
  await arrival.getByLabel("Where they differ").selectOption("");
  await page.getByRole("button", { name: "Add to the open study" }).click();
  await expect(notices(page)).toContainText("A × 0.5");
  await settled(page);
  await expect(finding(page)).toContainText("3 banks");
  await expect(figure(page, "Possible faults")).toHaveCount(0);
});

test("a column that is no price is queried, and each series has its sparkline", async ({ page }) => {
  const traded = walk(9).map((_, row) => Math.round(1e6 * Math.exp(Math.sin(row * row))));
  const dialog = await chooseFiles(page, textFile("prices.csv", wideCsv({ A: walk(1), B: walk(2), Traded: traded })));
  const lines = dialog.getByRole("list", { name: "Each series" }).getByRole("img");
  await expect(dialog.locator(".notice.warning")).toContainText("Traded jumps about like a volume");
  await expect(lines).toHaveCount(2);
  await dialog.getByRole("button", { name: "Take Traded" }).click();
  await expect(lines).toHaveCount(3);
});

test("an old workbook and a Chinese code page are read in the browser @long", async ({ page }) => {
  const dialog = await chooseFiles(page, ["files/old-excel.xls", "files/asian-code-page.csv"].map(fixture));
  await expect(dialog.getByRole("list", { name: "Each series" })).toContainText(/ALDR.*青山银行/);
});

test("the Data view shows a fault only from its date on @long", async ({ page }) => {
  const split = walk(1).map((price, row) => (row < 100 ? price : price / 10));
  await loadFiles(page, textFile("prices.csv", wideCsv({ A: split, B: walk(2) })));
  await expect(figure(page, "Possible faults")).toContainText("2024-05-20, about 10-fold");
  await page.getByLabel("As of", { exact: true }).fill("2024-03-01");
  await expect(figure(page, "Coverage")).toContainText("1 Jan 2024 to 1 Mar 2024");
  await expect(figure(page, "Possible faults")).toHaveCount(0);
});

test("real data open with no warning and no clipped column, September 2008 included @long", async ({ page }) => {
  needsRealData();
  await page.setViewportSize({ width: 1440, height: 1000 });
  const dialog = await chooseFiles(page, US);
  await expect(dialog.getByRole("region", { name: "Data check" })).toContainText(/look real, such as LEH.*FNMA.*FMCC/);
  await expect(dialog.locator(".warning")).toHaveCount(0);
  await dialog.getByRole("button", { name: "Start again" }).click();
  await dialog.getByLabel("Choose files").setInputFiles(EUROPE);
  await expect(dialog).toContainText("27 series on");
  await expect(dialog.locator(".warning")).toHaveCount(0);
  await openAsNewStudy(page);
  await expect(page.locator("main .warning")).toHaveCount(0);
  const table = figure(page, "Descriptive statistics").locator(".table-box");
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
