import * as z from "zod/mini";
import { VALUE_KINDS } from "../engine/data/dataset";
import { damaged, type StoredForm } from "../engine/data/stored";
import type { Recipe } from "../engine/import/import-files";
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, LAYOUTS, SEPARATORS, TABLE_ROLES } from "../engine/import/options";
import { isoDate } from "../engine/settings/fields";
import type { Choices, StudyOutline } from "./study";

const text = z.string();
const optionalText = z.optional(text);
const textOrBlank = z._default(text, "");
export const webAddress = text.check(z.regex(/^https?:\/\//));
const keyOf = <Key extends string>(labels: Record<Key, string>): z.ZodMiniType<Key | undefined> =>
  z.optional(z.literal(Object.keys(labels) as Key[]));
const scalar = z.union([text, z.number(), z.boolean()]);
const values = z.record(text, z.union([scalar, z.array(scalar)]));

export const recipeSchema: z.ZodMiniType<Recipe> = z.object({
  tables: z.record(
    text,
    z.object({
      ...{ role: keyOf(TABLE_ROLES), encoding: keyOf(ENCODINGS), separator: keyOf(SEPARATORS), layout: keyOf(LAYOUTS) },
      ...{
        dateOrder: keyOf(DATE_ORDERS),
        decimal: keyOf(DECIMAL_MARKS),
        field: optionalText,
        name: optionalText,
      },
      skipUnreadable: z.optional(z.boolean()),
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
});

export const fileSchema = z.object({
  name: text,
  sha256: text.check(z.regex(/^[0-9a-f]{64}$/)),
  url: z.optional(webAddress),
});

export const bankTableSchema = z
  .object({ columns: z.array(text), rows: z.array(z.array(text)) })
  .check(
    z.refine(({ columns, rows }) => columns[0] === "ticker" && rows.every((row) => row.length === columns.length)),
  );

export const choicesSchema = z.object({
  view: textOrBlank,
  title: textOrBlank,
  notes: textOrBlank,
  periods: z._default(z.array(z.object({ name: text, from: isoDate, to: isoDate })).check(z.maxLength(200)), []),
  period: optionalText,
  picked: optionalText,
  shared: z._default(values, {}),
  settings: z._default(z.record(text, values), {}),
  options: z._default(values, {}),
}) satisfies z.ZodMiniType<Choices>;

const outlineSchema: z.ZodMiniType<StudyOutline> = z.object({
  source: z.object({
    label: text,
    credit: optionalText,
    checksum: text,
    steps: z.array(
      z.union([
        z.object({ kind: z.literal("simulated") }),
        z.object({ kind: z.literal("files"), files: z.array(fileSchema), recipe: recipeSchema }),
      ]),
    ),
  }),
  banks: bankTableSchema,
  choices: choicesSchema,
});

export function requireOutline(stored: unknown, form: StoredForm): StudyOutline {
  const parsed = outlineSchema.safeParse(stored);
  if (parsed.success) return parsed.data;
  throw damaged(form, `its "${parsed.error.issues[0].path.slice(0, 3).join(".") || "content"}" is not valid`);
}
