import type { Page } from "@playwright/test";
import {
  closeDialog,
  EUROPE,
  expect,
  finding,
  INVENTED,
  needsRealData,
  openOn,
  settled,
  showView,
  test,
  US,
} from "./support";

const sample = (page: Page) => page.getByRole("button", { name: /^Sample:/ });
const viewsOf = (page: Page) =>
  page.locator("nav [data-view]").evaluateAll((all) => all.map(({ dataset }) => dataset.view!));

test("the as-of date steps through the data, events are marked, and a view offers its proof and command", async ({
  page,
}) => {
  await openOn(page, INVENTED, "data");
  const asOf = page.getByLabel("As of");
  const last = await asOf.inputValue();
  await asOf.fill("2018-06-15");
  await page.getByRole("button", { name: "Step forward" }).click();
  await expect(asOf).toHaveValue("2018-06-18");
  await page.getByLabel("Size of a step").selectOption("month");
  await page.getByRole("button", { name: "Step back" }).click();
  await expect(asOf).toHaveValue("2018-05-18");
  await expect(sample(page)).toContainText("to 2018");

  await page.getByRole("button", { name: "Events" }).click();
  await page.getByRole("button", { name: "Add an event" }).click();
  await page.getByLabel("Name of event 1").fill("Rate cut");
  await page.getByLabel("Date of event 1").fill("2017-06-01");
  await page.keyboard.press("Enter");
  await closeDialog(page);
  await showView(page, "rolling");
  await expect(page.locator("figure svg").first()).toContainText("Rate cut");

  await showView(page, "granger");
  await page.getByText("How this is computed").click();
  await expect(page.locator(".method")).toContainText(/"leads" held by mistake in at most [\d.]+%/);
  await expect(page.locator(".command")).toContainText(
    "spillscope run granger prices.csv --banks banks.csv --as-of 2018-05-18",
  );
  await page.getByRole("button", { name: "Latest" }).click();
  await expect(asOf).toHaveValue(last);
});

test("the European sample reaches the present, and the other rules are a click away @long", async ({ page }) => {
  needsRealData();
  await openOn(page, EUROPE, "data");
  await expect(sample(page)).toContainText("20 of 27 banks, 2015 to 2023");
  await sample(page).click();
  await expect(page.getByRole("dialog")).toContainText("Banco Sabadell, BBVA and CaixaBank (ends 2023-02-27)");
  await page.getByRole("button", { name: /Every bank/ }).click();
  await closeDialog(page);
  await expect(sample(page)).toContainText("27 of 27 banks, 2015 to 2020");
});

test("no view calls weekly rows days @long", async ({ page }) => {
  await openOn(page, INVENTED, "data");
  await sample(page).click();
  await page.getByLabel("Frequency").selectOption("weekly");
  await closeDialog(page);
  for (const view of await viewsOf(page)) {
    await showView(page, view);
    // One of the joint crashes' checks is on daily returns, whatever the frequency.
    const text = (await page.locator("main").innerText()).replace(/^Daily returns\t/m, "");
    expect.soft(text.match(/.{0,40}(?<!calendar )\b(days?|daily)\b.{0,20}/gi), view).toBeNull();
  }
});

test("no view shows a date after the as-of date @long", async ({ page }) => {
  needsRealData();
  await openOn(page, US, "data");
  await page.getByLabel("As of").fill("2005-06-15");
  await settled(page);
  for (const view of await viewsOf(page)) {
    await showView(page, view);
    await expect(finding(page), view).not.toBeEmpty();
    const text = await page.locator("main").innerText();
    expect.soft(text.match(/.{0,40}([A-Z][a-z]{2} 20(0[6-9]|1\d)|20(0[6-9]|1\d)-\d\d).{0,20}/g), view).toBeNull();
  }
});
