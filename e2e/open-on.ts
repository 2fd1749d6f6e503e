import type { Page } from "@playwright/test";
import { loadFiles, showView } from "./support";

/** Opens a view on these files, without first computing it for the thirty built-in banks. */
export async function openOn(page: Page, files: Parameters<typeof loadFiles>[1], view: string) {
  await page.goto("./#view=data");
  await loadFiles(page, files);
  await showView(page, view);
}
