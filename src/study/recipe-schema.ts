import * as z from "zod/mini";
import { VALUE_KINDS } from "../engine/data/dataset";
import type { Recipe } from "../engine/import/import-files";
import {
  DATE_ORDERS,
  DAY_SHIFTS,
  DECIMAL_MARKS,
  ENCODINGS,
  LAYOUTS,
  RETURN_UNITS,
  SEPARATORS,
  TABLE_ROLES,
} from "../engine/import/options";
import { isoDate } from "../engine/settings/fields";

const text = z.string();
const optionalText = z.optional(text);
const keyOf = <Key extends string>(labels: Record<Key, string>): z.ZodMiniType<Key | undefined> =>
  z.optional(z.literal(Object.keys(labels) as Key[]));

export const recipeSchema: z.ZodMiniType<Recipe> = z.object({
  tables: z.record(
    text,
    z.object({
      ...{ role: keyOf(TABLE_ROLES), encoding: keyOf(ENCODINGS), separator: keyOf(SEPARATORS), layout: keyOf(LAYOUTS) },
      ...{
        dateOrder: keyOf(DATE_ORDERS),
        decimal: keyOf(DECIMAL_MARKS),
        dayShift: keyOf(DAY_SHIFTS),
        unit: keyOf(RETURN_UNITS),
        field: optionalText,
        name: optionalText,
      },
      skipUnreadable: z.optional(z.boolean()),
      take: z.optional(z.union([z.literal(true), z.array(text)])),
      keep: z.optional(z.array(z.tuple([text, text]))),
    }),
  ),
  values: z.optional(z.literal(VALUE_KINDS)),
  edits: z.array(
    z.union([
      z.object({ kind: z.literal("series"), series: text }),
      z.object({ kind: z.literal("values"), series: text, from: isoDate, to: isoDate }),
      z.object({ kind: z.literal("rescale"), series: text, before: isoDate, factor: z.number().check(z.positive()) }),
      z.object({ kind: z.literal("dates"), from: isoDate, to: isoDate }),
    ]),
  ),
  edition: z.optional(z.literal([1, 2])),
  takeNewer: z.optional(z.boolean()),
  revisions: z.optional(
    z.object({
      take: z.literal(["newer", "older"]),
      rescale: z.array(z.tuple([text, z.number().check(z.positive())])),
    }),
  ),
});
