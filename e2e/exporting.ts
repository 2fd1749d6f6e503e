import type { Locator } from "@playwright/test";
import { downloaded } from "./support";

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
