import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type * as z from "zod/mini";
import { requireSize } from "../engine/data/limits";
import { InputError } from "../engine/errors";
import type { SourceFile } from "../engine/import/files/tables";
import { COMPANIONS, type Companions } from "../engine/import/load-dataset";
import { textField } from "../engine/settings/fields";
import type { SettingsOf } from "../engine/settings/parse";

const fileField = (label: string, help: string): z.ZodMiniType<string | undefined> =>
  textField({ label, help }, "a file, or WORKBOOK#SHEET");

export const companionFields = {
  banks: fileField(
    "Bank table",
    "A table with a ticker column, and any of name, role, country, parent, acquired, sold and groupings.",
  ),
  caps: fileField("Caps", "A panel of market capitalisations."),
  liabilities: fileField("Liabilities", "A panel of liabilities, in the units of the caps."),
  regressors: fileField("Regressors", "A panel of further explanatory series, at any frequency."),
  overlays: fileField("Overlays", "A panel of outside indices to compare with."),
};

/** `-` is standard input. */
export function readSourceFile(path: string): SourceFile {
  if (path === "-") return { name: "input", bytes: readFileSync(0) };
  if (!existsSync(path)) throw new InputError(`${path}: There is no such file. Check the path.`);
  const stats = statSync(path);
  if (stats.isDirectory())
    throw new InputError(`${path}: This is a folder. Name the files in it, as in ${path}/*.csv.`);
  try {
    requireSize(stats.size);
    return { name: basename(path), bytes: readFileSync(path), folder: dirname(resolve(path)) };
  } catch (error) {
    throw new InputError(
      `${path}: ${error instanceof InputError ? error.message : "The file cannot be read. Check its permissions."}`,
    );
  }
}

export function readCompanions(paths: SettingsOf<typeof companionFields>): Companions {
  const companions: Companions = {};
  for (const role of COMPANIONS) {
    const given = paths[role];
    if (!given) continue;
    const [, path, sheet] = (!existsSync(given) && /^(.*)#([^#]+)$/.exec(given)) || ["", given];
    companions[role] = { ...readSourceFile(path), sheet };
  }
  return companions;
}
