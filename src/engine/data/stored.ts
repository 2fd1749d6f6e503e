import { InputError } from "../errors";
import { MOST_DATES, MOST_SERIES } from "./limits";
import { DATA_PANELS, VALUE_KINDS, type MarketData } from "./dataset";
import type { Panel } from "./panel";

/** Of links, study files and the browser's store. Raise it with a migration, and keep a fixture of the old form. */
export const FORMAT_VERSION = 2;

export type StoredForm = "link" | "study file" | "saved study";

export function damaged(form: StoredForm, detail: string): InputError {
  const remedy = form === "saved study" ? "Load its data again." : "Ask its author to send it again, whole.";
  return new InputError(`This ${form} is damaged: ${detail}. ${remedy}`);
}

export function requireVersion(version: unknown, form: StoredForm): number {
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw damaged(form, "it has no version");
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `This ${form} was made by a newer Spillscope (format ${version}; this one reads up to ${FORMAT_VERSION}). Update Spillscope, or open it where it was made.`,
    );
  }
  return version;
}

function isSound(panel: Partial<Panel> | undefined): boolean {
  const { dates, names, columns } = panel ?? {};
  return (
    dates instanceof Int32Array &&
    dates.length > 0 &&
    dates.length <= MOST_DATES &&
    dates.every((day, row) => row === 0 || day > dates[row - 1]) &&
    Array.isArray(names) &&
    names.length <= MOST_SERIES &&
    names.every((name) => typeof name === "string") &&
    new Set(names).size === names.length &&
    Array.isArray(columns) &&
    columns.length === names.length &&
    columns.every((column) => column instanceof Float64Array && column.length === dates.length)
  );
}

export function requireSoundData(stored: unknown, form: StoredForm): MarketData {
  const data = (stored ?? {}) as MarketData;
  if (!VALUE_KINDS.includes(data.values) || !data.panel) throw damaged(form, "it holds no data");
  const unsound = DATA_PANELS.find((part) => data[part] !== undefined && !isSound(data[part]));
  if (unsound) throw damaged(form, `the dates, names and values of its "${unsound}" do not fit together`);
  return data;
}
