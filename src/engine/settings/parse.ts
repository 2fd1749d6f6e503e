import type * as z from "zod/mini";
import { InputError } from "../errors";
import { fieldInfo } from "./fields";

export type Fields = Record<string, z.ZodMiniType>;
export type SettingsOf<Declared extends Fields> = { [Key in keyof Declared]: z.output<Declared[Key]> };

/** `minCoverage` is `min-coverage`. */
export function flagName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Checks the given values and fills in the defaults. Keys that the fields do not have are ignored. */
export function parseSettings<Declared extends Fields>(
  fields: Declared,
  given: Record<string, unknown>,
): SettingsOf<Declared> {
  const entries = Object.entries(fields).map(([key, schema]) => {
    const parsed = schema.safeParse(given[key] ?? undefined);
    if (parsed.success) return [key, parsed.data];
    const { label, expects } = fieldInfo(schema);
    throw new InputError(`${label} (--${flagName(key)}) must be ${expects}, not ${JSON.stringify(given[key])}.`);
  });
  return Object.fromEntries(entries) as SettingsOf<Declared>;
}
