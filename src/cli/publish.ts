import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../engine/errors";
import { textField } from "../engine/settings/fields";
import { parseSettings } from "../engine/settings/parse";
import { counted } from "../engine/words";
import { withStudyHead } from "../study/site-head";
import { PUBLISHED_FILE, STUDY_FILE_ENDING } from "../study/study-file";
import { readArguments } from "./flags";
import { readSourceFile } from "./inputs";
import { SITE_FOLDER } from "./serve";
import { readStudy } from "./study";

export const publishFields = {
  out: textField(
    {
      label: "Folder",
      help: "Where the site is written: a new or empty folder, or one published to before.",
      absent: "none; it is required",
    },
    "a folder",
  ),
};

function requireFreeFolder(folder: string): void {
  if (!existsSync(folder)) return;
  if (resolve(folder) === SITE_FOLDER)
    throw new InputError(`${folder} is Spillscope's own build. Choose another folder (--out).`);
  const held = statSync(folder).isDirectory() ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [folder];
  if (held.length > 0 && !held.includes(PUBLISHED_FILE))
    throw new InputError(
      `${folder} holds other files, which could be overwritten. Choose a new or empty folder (--out).`,
    );
}

export function publishCommand(words: string[]): void {
  const { given, positionals } = readArguments(words, publishFields, "publish");
  const { out } = parseSettings(publishFields, given);
  if (positionals.length !== 1 || !out)
    throw new InputError("Name one study file and a folder: spillscope publish STUDY --out DIR");
  const file = readSourceFile(positionals[0]);
  const study = readStudy(file);
  requireFreeFolder(out);
  cpSync(SITE_FOLDER, out, { recursive: true, filter: (path) => !path.endsWith(STUDY_FILE_ENDING) });
  writeFileSync(join(out, PUBLISHED_FILE), file.bytes);
  writeFileSync(join(out, "index.html"), withStudyHead(readFileSync(join(SITE_FOLDER, "index.html"), "utf8"), study));
  writeFileSync(join(out, ".nojekyll"), "");
  console.log(`Wrote a site that opens on this study to ${out}. Put that folder on GitHub Pages or any static host.`);
  console.error(
    `Once it is online its data is public: anyone can download all ${counted(study.data.panel.names.length, "series", "series")}, the bank table and your notes. ` +
      "Check that the data's licence allows that.",
  );
}
