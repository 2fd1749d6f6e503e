import * as z from "zod/mini";
import { damaged, type StoredForm } from "../engine/data/stored";
import { isoDate } from "../engine/settings/fields";
import { recipeSchema } from "./recipe-schema";
import type { Choices, StudyOutline } from "./study";

const text = z.string();
const optionalText = z.optional(text);
const textOrBlank = z._default(text, "");
export const webAddress = text.check(z.regex(/^https?:\/\//));
const scalar = z.union([text, z.number(), z.boolean()]);
const values = z.record(text, z.union([scalar, z.array(scalar)]));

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

export const MOST_FRONT_FIGURES = 12;

export const choicesSchema = z.object({
  view: textOrBlank,
  title: textOrBlank,
  notes: textOrBlank,
  front: z.optional(
    z.object({
      ...{ authors: optionalText, year: optionalText, abstract: optionalText },
      figures: z.optional(z.array(z.object({ view: text, title: text })).check(z.maxLength(MOST_FRONT_FIGURES))),
    }),
  ),
  noun: z.optional(z.object({ one: text.check(z.minLength(1)), many: text.check(z.minLength(1)) })),
  periods: z._default(z.array(z.object({ name: text, from: isoDate, to: isoDate })).check(z.maxLength(200)), []),
  events: z.optional(z.array(z.object({ name: text, date: isoDate })).check(z.maxLength(200))),
  period: optionalText,
  picked: optionalText,
  defaults: z.optional(z.literal(1)),
  shared: z._default(values, {}),
  settings: z._default(z.record(text, values), {}),
  options: z._default(values, {}),
}) satisfies z.ZodMiniType<Choices>;

const tickers = z.optional(z.array(text));
const feedSchema = z.object({
  tickers: z.object({ yahoo: tickers, eodhd: tickers, ecb: tickers }),
  from: z.optional(isoDate),
  currency: optionalText,
  ciss: z.optional(z.boolean()),
  fetched: isoDate,
  origin: text,
});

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
    feed: z.optional(feedSchema),
  }),
  banks: bankTableSchema,
  choices: choicesSchema,
});

/** Format 2 has better defaults. A study of format 1 stored none, so it is pinned to those that it was made with. */
function migrated(outline: StudyOutline, version: number): StudyOutline {
  return version === 1 ? { ...outline, choices: { ...outline.choices, defaults: 1 } } : outline;
}

export function requireOutline(stored: unknown, form: StoredForm, version: number): StudyOutline {
  const parsed = outlineSchema.safeParse(stored);
  if (parsed.success) return migrated(parsed.data, version);
  throw damaged(form, `its "${parsed.error.issues[0].path.slice(0, 3).join(".") || "content"}" is not valid`);
}
