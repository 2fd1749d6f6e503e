import * as z from "zod/mini";
import { dayFromIso, type DateRange } from "../data/dates";

// Compiled validators need `eval`, which the page's content security policy forbids.
z.config({ jitless: true });

export interface Slider {
  min: number;
  max: number;
  step: number;
}

/** How the page draws a setting. `series` picks among the loaded columns, `grouping` among the bank table's. */
export type Control =
  | { kind: "number"; min: number; max: number; whole: boolean; slider?: Slider }
  | { kind: "choice"; options: Record<string, string> }
  | { kind: "switch" }
  | { kind: "series"; many: boolean }
  | { kind: "grouping" }
  | { kind: "date" }
  | { kind: "text" };

interface Wording {
  label: string;
  help: string;
  /** What an absent value means, if the setting has no default. */
  absent?: string;
  /** Folded away in the page's form. */
  advanced?: boolean;
}

export interface FieldInfo extends Wording {
  control: Control;
  /** Completes "must be …". */
  expects: string;
  default?: unknown;
  /** Where the page and study files start, if that is not the flag's default. */
  pageDefault?: unknown;
  /** Where new studies start. Those of format 1 and the papers' presets do not, and so keep their numbers. */
  newDefault?: unknown;
}

type Described<Value> = Wording & { default?: Value; pageDefault?: Value; newDefault?: Value };
/** A setting without a default may be absent. */
type Field<Value, Options> = z.ZodMiniType<Options extends { default: unknown } ? Value : Value | undefined>;

const infos = new WeakMap<z.ZodMiniType, FieldInfo>();

export function fieldInfo(schema: z.ZodMiniType): FieldInfo {
  const info = infos.get(schema);
  if (!info) throw new Error("Settings are declared with the helpers in settings/fields.ts.");
  return info;
}

/** Any setting. It takes its own type, from the page or a study file, or text, from a flag. */
export function field<Value, Options extends Described<unknown>>(
  schema: z.ZodMiniType<Value>,
  fromText: (text: string) => unknown,
  options: Options,
  form: Pick<FieldInfo, "control" | "expects">,
): Field<Value, Options> {
  const read = z.pipe(
    z.transform((value) => (typeof value === "string" ? fromText(value) : value)),
    schema,
  );
  const whole = options.default === undefined ? z.optional(read) : z.prefault(read, options.default);
  infos.set(whole, { ...options, ...form });
  return whole as unknown as Field<Value, Options>;
}

const asIs = (text: string): string => text;
const toNumber = (text: string): number => (text.trim() === "" ? NaN : Number(text));
const toList = (text: string): string[] => text.split(",").flatMap((item) => item.trim() || []);
export const isoDate = z.string().check(z.refine((text) => !Number.isNaN(dayFromIso(text))));

interface Limits {
  min: number;
  max: number;
  whole?: boolean;
}

export function limited({ min, max, whole }: Limits): z.ZodMiniNumber {
  return (whole ? z.int() : z.number()).check(z.gte(min), z.lte(max));
}

export function numberField<Options extends Described<number> & Limits & { slider?: Slider }>(
  options: Options,
): Field<number, Options> {
  const { min, max, whole = false, slider } = options;
  return field(limited(options), toNumber, options, {
    control: { kind: "number", min, max, whole, slider },
    expects: `a ${whole ? "whole " : ""}number from ${min} to ${max}`,
  });
}

export function numberListField<Options extends Described<number[]> & Limits & { fewest?: number; most?: number }>(
  options: Options,
): Field<number[], Options> {
  const { min, max, whole, fewest = 0, most = 12 } = options;
  const count = fewest === most ? most : `${fewest} to ${most}`;
  return field(
    z.array(limited(options)).check(z.minLength(fewest), z.maxLength(most)),
    (text) => toList(text).map(toNumber),
    options,
    {
      control: { kind: "text" },
      expects: `${count} ${whole ? "whole " : ""}numbers from ${min} to ${max}, separated by commas`,
    },
  );
}

/** `options` maps each value to its name in the page. */
export function choiceField<const Options extends Described<string> & { options: Record<string, string> }>(
  options: Options,
): Field<keyof Options["options"] & string, Options> {
  const values = Object.keys(options.options) as (keyof Options["options"] & string)[];
  return field(z.literal(values), asIs, options, {
    control: { kind: "choice", options: options.options },
    expects: `one of ${values.join(", ")}`,
  });
}

/** Off by default; on the command line it takes no value. */
export function switchField(
  options: Wording & { pageDefault?: boolean; newDefault?: boolean },
): z.ZodMiniType<boolean> {
  return field(
    z.boolean(),
    asIs,
    { ...options, default: false },
    { control: { kind: "switch" }, expects: "on or off" },
  );
}

export function dateField(options: Wording): z.ZodMiniType<string | undefined> {
  return field(isoDate, asIs, options, { control: { kind: "date" }, expects: "a date written YYYY-MM-DD" });
}

export function textField(options: Wording, expects: string): z.ZodMiniType<string | undefined> {
  return field(z.string(), asIs, options, { control: { kind: "text" }, expects });
}

export function seriesField(options: Wording): z.ZodMiniType<string | undefined> {
  return field(z.string(), asIs, options, { control: { kind: "series", many: false }, expects: "a series' name" });
}

export function seriesListField(options: Wording): z.ZodMiniType<string[] | undefined> {
  const control = { kind: "series", many: true } as const;
  return field(z.array(z.string()), toList, options, { control, expects: "names separated by commas" });
}

export function groupingField(options: Wording): z.ZodMiniType<string | undefined> {
  return field(z.string(), asIs, options, { control: { kind: "grouping" }, expects: "a column of the bank table" });
}

export function dateRangesField(options: Wording): z.ZodMiniType<DateRange[] | undefined> {
  const range = z.object({ from: isoDate, to: isoDate }).check(z.refine(({ from, to }) => from <= to));
  const fromText = (text: string): unknown =>
    toList(text).map((item) => ({ from: item.slice(0, item.indexOf(":")), to: item.slice(item.indexOf(":") + 1) }));
  return field(z.array(range), fromText, options, {
    control: { kind: "text" },
    expects: "FROM:TO,FROM:TO,… with dates written YYYY-MM-DD, the earlier first",
  });
}

export const seedField = numberField({
  label: "Seed",
  help: "Starts the random numbers. The same seed gives the same answer.",
  default: 1,
  min: 0,
  max: 2 ** 31 - 1,
  whole: true,
  advanced: true,
});
