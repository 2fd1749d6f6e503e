import type { Analysis } from "../engine/analyses/analysis";
import type { DateRange } from "../engine/data/dates";
import { fieldInfo } from "../engine/settings/fields";
import { flagName, type Fields } from "../engine/settings/parse";
import { settingsInStudy } from "./settings";
import type { StudyOutline } from "./study";
import { STUDY_FILE_ENDING } from "./study-file";

export const STUDY_FILE_NAME = `study${STUDY_FILE_ENDING}`;
const COMPANIONS = ["banks", "caps", "liabilities", "regressors", "overlays"];

/** For a POSIX shell. */
function quoted(word: string): string {
  return /^[\w.,:=/@%+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function valueInWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueInWords).join(",");
  const { from, to } = Object(value) as Partial<DateRange>;
  return from ? `${from}:${to}` : String(value);
}

/** The flags that turn the `base` settings into the `wanted`. Undefined if a flag cannot say it. */
function flagsFor(
  fields: Fields,
  wanted: Record<string, unknown>,
  base: Record<string, unknown>,
): string[] | undefined {
  const words: string[] = [];
  for (const [key, field] of Object.entries(fields)) {
    const { default: initial, control } = fieldInfo(field);
    const value = wanted[key] ?? initial;
    if (key === "methodSettings" || JSON.stringify(value) === JSON.stringify(base[key] ?? initial)) continue;
    const hasComma = Array.isArray(value) && value.some((item) => typeof item === "string" && item.includes(","));
    if (value === undefined || value === false || hasComma) return undefined;
    const [flag, text] = [`--${flagName(key)}`, valueInWords(value)];
    words.push(...(control.kind === "switch" ? [flag] : text.startsWith("-") ? [`${flag}=${text}`] : [flag, text]));
  }
  return words;
}

/** The uploaded files with their flags, if those alone give the study's data. */
function ownFiles({ source, choices }: StudyOutline): string[] | undefined {
  const { steps } = source;
  const [step] = steps;
  if (
    "feed" in source ||
    steps.length !== 1 ||
    step.kind !== "files" ||
    choices.defaults ||
    choices.options["banks.edited"]
  )
    return undefined;
  const { tables, edits, values } = step.recipe;
  const roles = step.files.map(({ name, url }) => {
    const { role = "", ...options } = (!url && tables[name]) || {};
    return Object.values(options).some((option) => option !== undefined) ? "" : role;
  });
  const companions = roles.filter((role) => role !== "prices");
  const isPlain = companions.every((role, at) => COMPANIONS.includes(role) && companions.indexOf(role) === at);
  if (edits.length > 0 || !isPlain) return undefined;
  const files = step.files.flatMap(({ name }, at) => (roles[at] === "prices" ? [name] : [`--${roles[at]}`, name]));
  return values && values !== "prices" ? [...files, "--values", values] : files;
}

/** The command that gives the same result as this run of the page, and whether it reads the study's file. */
export function commandFor(
  analysis: Analysis,
  settings: Record<string, unknown>,
  study: StudyOutline,
): { command: string; needsStudyFile: boolean } {
  const [files, flags] = [ownFiles(study), flagsFor(analysis.fields, settings, {})];
  // Every method's settings would make a command too long to read.
  const needsStudyFile = !files || !flags || analysis.uses !== undefined;
  const words = needsStudyFile
    ? [
        STUDY_FILE_NAME,
        ...(flagsFor(analysis.fields, settings, settingsInStudy(analysis, study.choices)) ?? flags ?? []),
      ]
    : [...files, ...flags];
  return { command: ["spillscope", "run", analysis.name, ...words].map(quoted).join(" "), needsStudyFile };
}
