import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import type { Locator } from "@playwright/test";
import { downloaded, INVENTED, textFile } from "./support";

/** Opens a figure's Export menu, unless it is open. */
export async function exportMenu(shown: Locator) {
  const menu = shown.getByRole("group", { name: "Export", exact: true });
  if (!(await menu.isVisible())) await shown.getByRole("button", { name: "Export", exact: true }).click();
  await menu.waitFor();
  return menu;
}

/** Saves a figure as "PDF", "SVG", "PNG", "GraphML", "CSV", "Excel" or "LaTeX", and returns the file. */
export async function exported(shown: Locator, format: string) {
  return downloaded((await exportMenu(shown)).getByRole("button", { name: format, exact: true }));
}

/** A workbook's cells, by sheet and row. */
export function sheetsOf(bytes: Buffer): Record<string, unknown[][]> {
  const sheets = Object.entries(read(bytes).Sheets);
  return Object.fromEntries(
    sheets.map(([name, sheet]) => [name, utils.sheet_to_json<unknown[]>(sheet, { header: 1 })]),
  );
}

const NAMES = {
  ALDER: "Komerční olše",
  BIRCH: "Brzoza Ochrony Środowiska i Rozwoju Regionów",
  CEDAR: "Τράπεζα Κέδρου",
  DUNE: "Дюна Кредит",
};
const OTHERS = ["ELM", "FERN", "GORSE", "HAZEL", "IVY", "JUNIPER"];

/** The invented prices, of banks whose names are long or not English, in three regions. */
export const NAMED_BANKS = {
  names: Object.values(NAMES),
  files: [
    textFile("prices.csv", readFileSync(INVENTED[0], "utf8")),
    textFile(
      "banks.csv",
      [
        "ticker,name,region,role",
        ...Object.entries(NAMES).map(([ticker, name]) => `${ticker},${name},West,bank`),
        ...OTHERS.map((ticker, at) => `${ticker},,${at < 3 ? "East" : "South"},bank`),
        ...["MARKET,,,market", "OIL,,,control"],
      ].join("\n"),
    ),
  ],
};
