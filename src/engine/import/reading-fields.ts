import * as z from "zod/mini";
import { choiceField, field, switchField, textField } from "../settings/fields";
import type { SettingsOf } from "../settings/parse";
import { DATE_ORDERS, DAY_SHIFTS, ENCODINGS, LAYOUTS, RETURN_UNITS, SEPARATORS, VALUE_KIND_NAMES } from "./options";

const INFERRED = "inferred";

/** What settles a file's doubts, on the command line and in the library. */
export const readingFields = {
  values: choiceField({
    label: "Values",
    help: "What the files hold.",
    options: { auto: "Inferred", ...VALUE_KIND_NAMES },
    default: "auto",
  }),
  sheet: textField(
    { label: "Sheet", help: "A workbook's sheet, by name or number.", absent: "the first that holds prices" },
    "a name or a number",
  ),
  field: textField(
    { label: "Field", help: "The column to read for each bank.", absent: "the adjusted close, else the close" },
    "a heading",
  ),
  dateOrder: choiceField({
    label: "Date order",
    help: "How dates such as 01/02/03 are written.",
    options: DATE_ORDERS,
    absent: INFERRED,
  }),
  decimal: field(
    z.enum(["point", "comma"]),
    (text) => ({ ".": "point", dot: "point", ",": "comma" })[text] ?? text,
    { label: "Decimal mark", help: "The decimal mark.", absent: INFERRED },
    { control: { kind: "text" }, expects: "point or comma (or . or ,)" },
  ),
  encoding: choiceField({ label: "Encoding", help: "The text's encoding.", options: ENCODINGS, absent: INFERRED }),
  separator: choiceField({
    label: "Separator",
    help: "What separates the cells.",
    options: SEPARATORS,
    absent: INFERRED,
  }),
  layout: choiceField({ label: "Layout", help: "How the table is laid out.", options: LAYOUTS, absent: INFERRED }),
  dayShift: choiceField({
    label: "Day shift",
    help: "Whether the dates stand for the next day, as when local midnight was saved in UTC.",
    options: DAY_SHIFTS,
    absent: INFERRED,
  }),
  unit: choiceField({ label: "Unit", help: "The unit of returns.", options: RETURN_UNITS, absent: INFERRED }),
  takeAll: switchField({ label: "Take all columns", help: "Take even the columns that do not behave like prices." }),
  takeNewer: switchField({
    label: "Take newer values",
    help: "Where files differ on a bank's value, take it from the one that ends later, and rescale the older history by a constant factor.",
  }),
  skipUnreadable: switchField({
    label: "Skip unreadable cells",
    help: "Take cells that are not numbers as missing, instead of refusing the file.",
  }),
};

export type ReadingSettings = SettingsOf<typeof readingFields>;
