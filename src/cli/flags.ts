import { parseArgs } from "node:util";
import { InputError, messageOf } from "../engine/errors";
import { fieldInfo } from "../engine/settings/fields";
import { flagName, type Fields } from "../engine/settings/parse";

export interface Arguments {
  /** By the fields' keys; only those that were given. */
  given: Record<string, string | boolean>;
  positionals: string[];
}

export function readArguments(words: string[], fields: Fields, command: string): Arguments {
  const keys = Object.keys(fields);
  const typeOf = (key: string): "boolean" | "string" =>
    fieldInfo(fields[key]).control.kind === "switch" ? "boolean" : "string";
  const options = Object.fromEntries(keys.map((key) => [flagName(key), { type: typeOf(key) }]));
  try {
    const { values, positionals } = parseArgs({ args: words, options, allowPositionals: true });
    const given = keys.flatMap((key) => (values[flagName(key)] === undefined ? [] : [[key, values[flagName(key)]]]));
    return { given: Object.fromEntries(given) as Arguments["given"], positionals };
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}. See: spillscope ${command} --help`);
  }
}
