import * as z from "zod";
import { VALUE_KINDS } from "../engine/data/dataset";
import { damaged, type StoredForm } from "../engine/data/stored";
import type { Recipe } from "../engine/import/import-files";
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, LAYOUTS, SEPARATORS, TABLE_ROLES } from "../engine/import/options";
import { isoDate } from "../engine/settings/fields";
import type { Choices, StudyOutline } from "./study";

const text = z.string();
const keyOf = <Key extends string>(labels: Record<Key, string>): z.ZodType<Key | undefined> =>
  z.literal(Object.keys(labels) as Key[]).optional();
const scalar = z.union([text, z.number(), z.boolean()]);
const values = z.record(text, z.union([scalar, z.array(scalar)]));

export const recipeSchema: z.ZodType<Recipe> = z.object({
  tables: z.record(
    text,
    z.object({
      ...{ role: keyOf(TABLE_ROLES), encoding: keyOf(ENCODINGS), separator: keyOf(SEPARATORS), layout: keyOf(LAYOUTS) },
      ...{
        dateOrder: keyOf(DATE_ORDERS),
        decimal: keyOf(DECIMAL_MARKS),
        field: text.optional(),
        name: text.optional(),
      },
      skipUnreadable: z.boolean().optional(),
      keep: z.array(z.tuple([text, text])).optional(),
    }),
  ),
  values: z.literal(VALUE_KINDS).optional(),
  edits: z.array(
    z.union([
      z.object({ kind: z.literal("series"), series: text }),
      z.object({ kind: z.literal("values"), series: text, from: isoDate, to: isoDate }),
      z.object({ kind: z.literal("rescale"), series: text, before: isoDate, factor: z.number().positive() }),
      z.object({ kind: z.literal("dates"), from: isoDate, to: isoDate }),
    ]),
  ),
});

export const fileSchema = z.object({
  name: text,
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  url: text.regex(/^https?:\/\//).optional(),
});

export const bankTableSchema = z
  .object({ columns: z.array(text), rows: z.array(z.array(text)) })
  .refine(({ columns, rows }) => columns[0] === "ticker" && rows.every((row) => row.length === columns.length));

export const choicesSchema = z.object({
  view: text.default(""),
  title: text.default(""),
  notes: text.default(""),
  periods: z
    .array(z.object({ name: text, from: isoDate, to: isoDate }))
    .max(200)
    .default([]),
  period: text.optional(),
  picked: text.optional(),
  shared: values.default({}),
  settings: z.record(text, values).default({}),
  options: values.default({}),
}) satisfies z.ZodType<Choices>;

const outlineSchema: z.ZodType<StudyOutline> = z.object({
  source: z.object({
    label: text,
    credit: text.optional(),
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
