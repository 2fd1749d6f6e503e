import * as z from "zod/mini";
import { InputError } from "../../engine/errors";
import { field } from "../../engine/settings/fields";

const VARIABLE = "SPILLSCOPE_BASE_URL";
const isBase = (text: string): boolean => /^https?:\/\/[^\s?#@]+$/.test(text) && URL.canParse(text);

export const baseUrlField = field(
  z.string().check(z.refine(isBase)),
  (text) => text,
  {
    label: "Base address",
    help: "Asks this server in place of every price source, with the same paths and keys: a mirror or a stand-in.",
    absent: `${VARIABLE}, or each source's own`,
  },
  { control: { kind: "text" }, expects: "an http:// or https:// address" },
);

/** A mistyped stand-in is refused, so that it cannot fall back to the live service. */
export function baseUrlFrom(flag: string | undefined): string | undefined {
  const given = flag ?? process.env[VARIABLE];
  if (given !== undefined && !isBase(given))
    throw new InputError(`${VARIABLE} must be an http:// or https:// address.`);
  return given;
}
