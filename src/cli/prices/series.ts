import Papa from "papaparse";
import { dayFromIso } from "../../engine/data/dates";
import { InputError } from "../../engine/errors";
import { jsonReply } from "../../engine/import/replies/json-reply";
import { VendorRefusal, type Reply } from "../../engine/import/replies/reply";
import { parsedJson, tidied, vendorWords, type Json } from "../../engine/import/replies/vendor-words";

export const BAR_PARTS = ["panel", "open", "high", "low", "close"] as const;

/** One series as a source sent it, dates ascending. `panel` is the adjusted close, or an index's value. */
export interface FetchedSeries {
  ticker: string;
  name?: string;
  currency?: string;
  days: Int32Array;
  parts: Partial<Record<(typeof BAR_PARTS)[number], Float64Array>>;
}

/** The columns of the ECB's CSV that tell its series apart, when it has no key. */
function ecbSymbol(row: Json): string {
  const dimensions = Object.values(row).slice(0, Object.keys(row).indexOf("time_period"));
  return String(row.key ?? dimensions.join("."));
}

/** EODHD's or the ECB's. A line that is not a row is the source's remark, such as that a free plan cuts the history. */
function csvReply(text: string): Reply | undefined {
  const [headings = [], ...rows] = Papa.parse<string[]>(text.trim(), { delimiter: ",", skipEmptyLines: true }).data;
  const keys = headings.map((heading) => heading.trim().toLowerCase());
  const dateAt = keys.findIndex((key) => key === "date" || key === "time_period");
  if (dateAt < 0) return undefined;
  const [records, notes]: [Json[], Set<string>] = [[], new Set()];
  for (const row of rows) {
    const isRow = /^\d{4}/.test(row[dateAt] ?? "");
    if (isRow && row.length < keys.length) throw new InputError("The reply was cut short. Fetch it again.");
    const record = Object.fromEntries(keys.map((key, at) => [key, row[at]]));
    const remark = tidied((isRow ? [record.warning, ...row.slice(keys.length)] : row).filter(Boolean).join(","));
    if (/\p{L}/u.test(remark)) notes.add(`The source says: "${remark}"`);
    if (!isRow) continue;
    records.push(
      "obs_value" in record ? { symbol: ecbSymbol(record), date: row[dateAt], close: record.obs_value } : record,
    );
  }
  if (records.length === 0 && notes.size > 0) throw new VendorRefusal(tidied(rows.flat().join(",")));
  return { records, notes: [...notes] };
}

export function replyIn(text: string): Reply {
  const json = parsedJson(text);
  const reply = json === undefined ? csvReply(text) : jsonReply(json);
  if (reply) return reply;
  if (text.trim() === "" || (Array.isArray(json) && json.length === 0)) return { records: [], notes: [] };
  const words = /^\s*[{[]/.test(text) ? undefined : vendorWords(text);
  if (words) throw new VendorRefusal(words);
  throw new InputError("The reply is a web page, or is cut short or of an unknown form. Try again later.");
}

/** A month or a quarter stands for its last day. */
function dayOf(date: string): number {
  const [, year, quarter, month] = /^(\d{4})(?:-Q([1-4])|-(\d\d))?$/.exec(date) ?? [];
  const day = year
    ? Date.UTC(Number(year), Number(month ?? 3 * Number(quarter ?? 4)), 0) / 86_400_000
    : dayFromIso(date);
  if (Number.isNaN(day)) throw new InputError(`The reply has "${tidied(date)}" for a day, which is not one.`);
  return day;
}

const numberOf = (value: unknown): number =>
  typeof value === "number" ? value : typeof value === "string" && value.trim() !== "" ? Number(value) : NaN;

/** Undefined if it has no value from `firstDay` on. Where a share has an adjusted close, no plain one fills its gaps. */
export function seriesOf(ticker: string, records: Json[], firstDay: number): FetchedSeries | undefined {
  const adjusted = ["adjclose", "adjusted_close"].find((key) => records.some((record) => numberOf(record[key]) > 0));
  const valued = records.filter((record) => Number.isFinite(numberOf(record[adjusted ?? "close"])));
  const byDay = new Map(valued.map((record) => [dayOf(String(record.date)), record]));
  const days = Int32Array.from([...byDay.keys()].filter((day) => day >= firstDay)).sort();
  if (days.length === 0) return undefined;
  const column = (key: string): Float64Array => Float64Array.from(days, (day) => numberOf(byDay.get(day)?.[key]));
  const parts: FetchedSeries["parts"] = { panel: column(adjusted ?? "close") };
  // Sources keep these in single precision, so further digits would only lengthen a study file.
  if (valued.some((record) => numberOf(record.high) > 0))
    for (const part of BAR_PARTS.slice(1)) parts[part] = column(part).map((value) => Number(value.toPrecision(7)));
  return { ticker, days, parts };
}
