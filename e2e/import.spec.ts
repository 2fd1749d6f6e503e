import { bankCsv, walk, wideCsv } from "./price-files";
import {
  chooseFiles,
  dataOf,
  expect,
  figure,
  finding,
  loadFiles,
  openAsNewStudy,
  openPage,
  settled,
  test,
  textFile,
} from "./support";

test.beforeEach(({ page }) => openPage(page, "data"));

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

test("many files dropped on the page make one panel, and a bad one can be set aside", async ({ page }) => {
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

test("pasted cells are added to the open study, and a conflict is refused by its date", async ({ page }) => {
  await loadFiles(page, textFile("prices.csv", wideCsv({ A: walk(1), B: walk(2) })));
  const add = async (text: string) => {
    await page.getByRole("button", { name: "Load data" }).click();
    await page.getByText("Paste from a spreadsheet").click();
    await page.getByLabel("Pasted cells").fill(text.replaceAll(",", "\t"));
    await page.getByRole("button", { name: "Read the pasted cells" }).click();
    await page.getByRole("button", { name: "Add to the open study" }).click();
  };
  await add(wideCsv({ C: walk(3), D: walk(4) }));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await settled(page);
  await expect(finding(page)).toContainText("4 banks");
  await add(wideCsv({ A: walk(1).with(5, 51), B: walk(2) }));
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("A has two different values on 2024-01-08");
  await expect(finding(page)).toContainText("4 banks");
});
